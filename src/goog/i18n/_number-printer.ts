/** @fileoverview Prints a number by a pattern. */

import {magnitudeOf, roundedDigits, zeros} from './_decimal.js';
import {withDigits} from './_digits.js';
import type {NumberPattern} from './_number-pattern.js';
import type {CompactPatterns} from './_table-types.js';
import type {Type as NumberSymbols} from './numberformatsymbolstype.js';
import * as pluralRules from './pluralrules.js';

/** What a formatter's setters add to its pattern. */
export interface Precision {
  /** Limits the fraction, but never rounds an integer digit away. 0 for no limit. */
  significant: number;
  /** Whether the fraction is filled up to the significant digits. */
  trailingZeros: boolean;
  /** The number whose compact unit all others are shown in. */
  base: number | null;
}

/** ASCII digits. The integer part has no leading zero, so it may be empty. */
interface Rounded {
  integer: string;
  fraction: string;
}

/** Rounds `size` × 10^`shift`. */
function round(
  size: number,
  shift: number,
  pattern: NumberPattern,
  {significant, trailingZeros}: Precision,
): Rounded {
  const {maxFraction} = pattern;
  const wanted = significant > 0 ? significant - 1 - magnitudeOf(size) - shift : maxFraction;
  const places = Math.max(0, Math.min(wanted, maxFraction));
  const digits = roundedDigits(size, shift + places);
  const point = digits.length - places;
  const integer = point > 0 && digits !== '0' ? digits.slice(0, point) : '';
  const fraction = point < 0 ? zeros(-point) + digits : digits.slice(point);
  const least =
    trailingZeros && significant > 0
      ? Math.min(significant - integer.length, maxFraction)
      : pattern.minFraction;
  let length = places;
  while (length > 0 && length > least && fraction[length - 1] === '0') length--;
  return {integer, fraction: fraction.slice(0, length) + zeros(least - length)};
}

function layOut(
  {integer, fraction}: Rounded,
  minInteger: number,
  pattern: NumberPattern,
  symbols: NumberSymbols,
): string {
  const {groups} = pattern;
  const digits = zeros((minInteger || +!fraction) - integer.length) + integer;
  let text = fraction || pattern.alwaysShowsPoint ? symbols.DECIMAL_SEP + fraction : '';
  let end = digits.length;
  for (let i = groups.length - 1; i >= 0 && end > groups[i]; i = i && i - 1) {
    text = symbols.GROUP_SEP + digits.slice(end - groups[i], end) + text;
    end -= groups[i];
  }
  return digits.slice(0, end) + text;
}

function scientific(
  size: number,
  pattern: NumberPattern,
  precision: Precision,
  symbols: NumberSymbols,
): string {
  const {minInteger, maxInteger, scale} = pattern;
  const isEngineering = size > 0 && maxInteger > 1 && maxInteger > minInteger;
  const exponentFor = (magnitude: number) =>
    isEngineering
      ? Math.floor(magnitude / maxInteger) * maxInteger
      : size && magnitude + 1 - minInteger;
  const magnitude = magnitudeOf(size) + scale;
  let exponent = exponentFor(magnitude);
  // Rounding may carry into a further digit: 9.99 to 10.0.
  if (round(size, scale - exponent, pattern, precision).integer.length > magnitude + 1 - exponent) {
    exponent = exponentFor(magnitude + 1);
  }
  const digits = '' + Math.abs(exponent);
  return (
    layOut(
      round(size, scale - exponent, pattern, precision),
      isEngineering ? 1 : minInteger,
      pattern,
      symbols,
    ) +
    symbols.EXP_SYMBOL +
    (exponent < 0 ? symbols.MINUS_SIGN : pattern.signsExponent ? symbols.PLUS_SIGN : '') +
    zeros(pattern.minExponent - digits.length) +
    digits
  );
}

/** The text before the zeros of a compact pattern, the zeros, and the text after. */
const splitCompact = (pattern = '') => /^([^0;]*)(0+)([^;]*)/.exec(pattern);

/** The unit for numbers of this magnitude: the power of ten that it divides by, and its plural forms. */
function unitOf(
  table: CompactPatterns,
  magnitude: number,
): {power: number; forms: {[key: string]: string}} {
  let found = Math.min(magnitude, 14);
  while (found > 2 && !table['' + 10 ** found]) found--;
  const forms = table['' + 10 ** found];
  const parts = found > 2 && splitCompact(forms['other']);
  // A lone 0 says that the locale does not shorten such numbers.
  return parts && parts[0] !== '0'
    ? {power: found + 1 - parts[2].length, forms}
    : {power: 0, forms: {}};
}

/** `compact` holds the units to shorten the number with, if any. */
export function printNumber(
  value: number,
  pattern: NumberPattern,
  precision: Precision,
  symbols: NumberSymbols,
  compact: CompactPatterns | null,
): string {
  if (isNaN(value)) return symbols.NAN;
  const size = Math.abs(value);
  const isNegative = value < 0 || 1 / value < 0;
  let prefix = isNegative ? pattern.negativePrefix : pattern.prefix;
  let suffix = isNegative ? pattern.negativeSuffix : pattern.suffix;
  if (size === Infinity) return prefix + symbols.INFINITY + suffix;

  let text;
  if (compact) {
    const base = Math.abs(precision.base ?? size);
    // The unit is chosen after rounding: 999,999 is 1M.
    const guess = unitOf(compact, magnitudeOf(base)).power;
    const {power, forms} = unitOf(
      compact,
      guess + round(base, -guess, pattern, precision).integer.length - 1,
    );
    const shown = round(size, -power, pattern, precision);
    const form = pluralRules.select(+`0${shown.integer}.${shown.fraction}`, shown.fraction.length);
    const parts = splitCompact(forms[form] ?? forms['other']);
    if (parts) {
      prefix = parts[1] + prefix;
      suffix = parts[3] + suffix;
    }
    text = layOut(shown, pattern.minInteger, pattern, symbols);
  } else if (pattern.minExponent) {
    text = scientific(size, pattern, precision, symbols);
  } else {
    text = layOut(
      round(size, pattern.scale, pattern, precision),
      pattern.minInteger,
      pattern,
      symbols,
    );
  }
  return prefix + withDigits(text, symbols.ZERO_DIGIT.charCodeAt(0)) + suffix;
}
