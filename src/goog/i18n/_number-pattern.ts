/** @fileoverview Reads a number pattern of UTS 35, such as "¤#,##0.00;(¤#)". */

import type {Type as NumberSymbols} from './numberformatsymbolstype.js';

export interface NumberPattern {
  prefix: string;
  suffix: string;
  negativePrefix: string;
  negativeSuffix: string;
  /** The power of ten to multiply by: 2 for a percentage. */
  scale: number;
  minInteger: number;
  /** With an exponent, one that exceeds `minInteger` makes the exponent a multiple of itself. */
  maxInteger: number;
  minFraction: number;
  maxFraction: number;
  /** The sizes of the groups of digits, from the left. The first repeats. */
  groups: number[];
  alwaysShowsPoint: boolean;
  /** The least digits of the exponent; 0 if there is none. */
  minExponent: number;
  signsExponent: boolean;
}

/** A prefix, the digits, an exponent, a suffix, and what may start a negative pattern. */
const SUBPATTERN = /^((?:'[^']*'?|[^#0,.;'])*)([#0,.]*)(E\+?0*)?((?:'[^']*'?|[^#0,.;'])*)(;?)/;

/** `currency` gives the text for a run of ¤. */
export function parsePattern(
  pattern: string,
  symbols: NumberSymbols,
  currency: (run: string) => string,
): NumberPattern {
  const fail = (problem: string, index: number): never => {
    throw new Error(`${problem} at index ${index} of the pattern "${pattern}"`);
  };
  let scale = 0;
  /** The prefix and the suffix of the subpattern that starts at `start`. */
  const affixesOf = (match: string[], start: number): string[] => {
    let isScaled = false;
    return [match[1], match[4]].map((affix, isSuffix) => {
      let isQuoted = false;
      return affix.replace(/''?|¤¤?|[%‰]/g, (token, index) => {
        if (token === "'") isQuoted = !isQuoted;
        if (token[0] === "'") return token.slice(1);
        if (isQuoted) return token;
        if (token[0] === '¤') return currency(token);
        const power = token === '%' ? 2 : 3;
        if (isScaled || (scale && scale !== power)) {
          fail(
            'Too many percent/permill',
            start + index + (isSuffix && match[0].lastIndexOf(affix)),
          );
        }
        isScaled = true;
        scale = power;
        return power === 2 ? symbols.PERCENT : symbols.PERMILL;
      });
    });
  };

  const positive = SUBPATTERN.exec(pattern)!;
  const end = positive[0].length;
  const affixes = affixesOf(positive, 0);
  const negativeAffixes = positive[5]
    ? affixesOf(SUBPATTERN.exec(pattern.slice(end))!, end)
    : [symbols.MINUS_SIGN + affixes[0], affixes[1]];

  // Optional digits, required ones, and after the point the reverse. A comma needs a digit after it.
  const digits = /^((?:,*#)*)((?:,*0)*)(?:(\.)(0*)(#*))?/.exec(positive[2])!;
  const exponent = positive[3] || '';
  const count = (text = ''): number => text.replace(/[^#0]/g, '').length;
  const isBare = !count(digits[2] + (digits[4] || ''));
  const minExponent = count(exponent);
  if (digits[0] !== positive[2] || (exponent && !(minExponent && count(digits[0])))) {
    fail('Malformed digits', positive[1].length + digits[0].length);
  }
  const maxInteger = count(digits[1] + digits[2]);
  const maxFraction = count(digits[4]) + count(digits[5]);
  // With a point but no 0, the digit next to the point is required.
  const needsDigit = isBare && (digits[3] || exponent);
  return {
    prefix: affixes[0],
    suffix: affixes[1],
    negativePrefix: negativeAffixes[0],
    negativeSuffix: negativeAffixes[1],
    scale,
    minInteger: needsDigit && maxInteger ? 1 : count(digits[2]),
    maxInteger,
    minFraction: needsDigit && !maxInteger && maxFraction ? 1 : count(digits[4]),
    maxFraction,
    groups: (digits[1] + digits[2])
      .split(/,+/)
      .slice(1)
      .map((group) => group.length),
    alwaysShowsPoint: !!digits[3] && !(maxInteger && maxFraction),
    minExponent,
    signsExponent: exponent[1] === '+',
  };
}
