/** @fileoverview Reads a number that NumberFormat, or a person, wrote. */

import {digitAt} from './_digits.js';
import type {NumberPattern} from './_number-pattern.js';
import type {Type as NumberSymbols} from './numberformatsymbolstype.js';

/** People type a plain space for either kind of no-break space. */
const unifySpaces = (text: string): string => text.replace(/[ \u202f]/g, '\u00a0');

/** Reads from `position[0]`, and moves it past what was read. NaN if there is no number. */
export function parseNumber(
  source: string,
  position: number[],
  pattern: NumberPattern,
  symbols: NumberSymbols,
): number {
  const text = unifySpaces(source);
  const zero = symbols.ZERO_DIGIT.charCodeAt(0);
  let index = position[0];
  /** The length of `affix` if it is next, otherwise -1. */
  const lengthOf = (affix: string) =>
    text.startsWith(unifySpaces(affix), index) ? affix.length : -1;
  const skip = (literal: string): boolean => {
    const length = lengthOf(literal);
    if (length > 0) index += length;
    return length > 0;
  };
  const digits = (): string => {
    let run = '';
    for (let digit; (digit = digitAt(text, index, zero)) >= 0; index++) run += digit;
    return run;
  };
  const sign = () =>
    skip('-') || skip(symbols.MINUS_SIGN) ? '-' : skip('+') || skip(symbols.PLUS_SIGN) ? '+' : '';

  let scale = pattern.scale;
  /** A pattern without a percent sign takes one all the same. */
  const readScale = () => (scale ||= skip(symbols.PERCENT) ? 2 : skip(symbols.PERMILL) ? 3 : 0);

  function unsigned(): number {
    if (skip(symbols.INFINITY)) return Infinity;
    readScale();
    let plain = sign();
    readScale();
    const group = unifySpaces(symbols.GROUP_SEP)[0];
    // A space separates groups only before a digit, since it may also start the suffix.
    for (plain += digits(); group && text[index] === group; plain += digits()) {
      if (group === '\u00a0' && digitAt(text, index + 1, zero) < 0) break;
      index++;
    }
    if (skip(symbols.DECIMAL_SEP[0])) plain += '.' + digits();
    const beforeExponent = index;
    if (skip(symbols.EXP_SYMBOL)) {
      const exponent = sign() + digits();
      if (/\d/.test(exponent)) plain += 'e' + exponent;
      else index = beforeExponent;
    }
    readScale();
    return parseFloat(plain) / 10 ** scale;
  }

  const positive = lengthOf(pattern.prefix);
  const negative = lengthOf(pattern.negativePrefix);
  const prefix = Math.max(positive, negative);
  index += Math.max(prefix, 0);
  const size = unsigned();
  position[0] = index;
  // Without its prefix, a number needs no suffix either.
  if (prefix < 0) return size;
  const positiveEnd = positive < prefix ? -1 : lengthOf(pattern.suffix);
  const negativeEnd = negative < prefix ? -1 : lengthOf(pattern.negativeSuffix);
  if (positiveEnd < 0 && negativeEnd < 0) return NaN;
  position[0] += Math.max(positiveEnd, negativeEnd);
  return negativeEnd > positiveEnd ? -size : size;
}
