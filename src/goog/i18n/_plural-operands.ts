/** @fileoverview Applies a rule for plurals or ordinals to a number. */

import {type IntlOptions, intlLocale} from './_intl-locale.js';

/**
 * Gives the form for the operands of UTS 35: the size `n`, its integer part `i`, the count `v` of the
 * fraction's digits, and those digits with (`f`) and without (`t`) their trailing zeros.
 */
export type Rule = (n: number, i: number, v: number, f: number, t: number) => string;

/** `precision` is how many digits of the fraction are shown: by default those it has, up to three. */
export function applyRule(rule: Rule, value: number, precision?: number): string {
  const n = Math.abs(value);
  const i = Math.floor(n);
  if (n === i) return rule(n, i, precision || 0, 0, 0);
  // A number so small that it is written with an exponent shows only zeros.
  const digits = /\.(\d+)$/.exec('' + n)?.[1] ?? '000';
  const v = precision ?? Math.min(digits.length, 3);
  const shown = digits.slice(0, v);
  return rule(n, i, v, +shown * 10 ** (v - shown.length), +shown.replace(/0+$/, ''));
}

const intlRules: {[key: string]: Intl.PluralRules | undefined} = {};

export function applyIntlRule(type: string, value: number, precision?: number): string {
  const options: IntlOptions = {'type': type, 'minimumFractionDigits': precision};
  return (intlRules[type + precision] ??= new Intl.PluralRules(intlLocale(), options)).select(
    value,
  );
}
