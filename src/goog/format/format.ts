/**
 * @fileoverview Numbers with SI or binary prefixes, and break opportunities in long words.
 * @provide goog.format
 */

import {hasGraphemeBreak} from '../i18n/graphemebreak.js';
import * as userAgent from '../useragent/useragent.js';

/** From the third negative power upwards. The space stands for no prefix. */
const PREFIXES = 'num KMGTPEZY';
const UNIT = PREFIXES.indexOf(' ');
const SI_SCALES = [1e-9, 1e-6, 1e-3, 1, 1e3, 1e6, 1e9, 1e12, 1e15, 1e18, 1e21, 1e24];
const BINARY_SCALES = [
  2 ** -30,
  2 ** -20,
  2 ** -10,
  1,
  2 ** 10,
  2 ** 20,
  2 ** 30,
  2 ** 40,
  2 ** 50,
  2 ** 60,
  2 ** 70,
  2 ** 80,
];
const SCALED_NUMBER = /^(-?\d+(?:\.\d*)?)([kmnuEGKMPTYZ]?)B?$/;

function parse(text: string, scales: number[]): number {
  const parts = SCALED_NUMBER.exec(text);
  if (!parts) return Number(text);
  return Number(parts[1]) * scales[PREFIXES.indexOf(parts[2].replace('k', 'K') || ' ')];
}

function print(value: number, scales: number[], decimals = 2, gap = '', suffix = ''): string {
  const size = Math.abs(value);
  let index = PREFIXES.length - 1;
  // Below 1, a prefix also serves for a tenth of itself: 0.5, not 500m.
  while (index >= 0 && !(index > UNIT ? size >= scales[index] : size > 0.1 * scales[index]))
    index--;
  if (index < 0 || size === Infinity) index = UNIT;
  const precision = Math.pow(10, decimals);
  const rounded = Math.round((value / scales[index]) * precision) / precision;
  return rounded + (index === UNIT ? '' : gap + PREFIXES[index] + suffix);
}

/** Tells whether `text` is a number with an optional prefix and `B`, such as `1.5MB`. */
export function isConvertableScaledNumber(text: string): boolean {
  return SCALED_NUMBER.test(text);
}

/** Parses a scaled number: in powers of 1024 if it ends in `B`, and else of 1000. */
export function stringToNumericValue(text: string): number {
  return parse(text, /B$/.test(text) ? BINARY_SCALES : SI_SCALES);
}

/** Parses a scaled number in powers of 1024. */
export function stringToNumBytes(text: string): number {
  return parse(text, BINARY_SCALES);
}

/** Such as `1.5K` for 1500, to at most `decimals` places, or 2. */
export function numericValueToString(value: number, decimals?: number): string {
  return print(value, SI_SCALES, decimals);
}

/** Such as `1.5KB` for 1536. A number that needs no prefix gets no `B` either. */
export function numBytesToString(
  bytes: number,
  decimals?: number,
  withSuffix?: boolean,
  withSpace?: boolean,
): string {
  return print(
    bytes,
    BINARY_SCALES,
    decimals,
    withSpace ? ' ' : '',
    withSuffix || withSuffix === undefined ? 'B' : '',
  );
}

/** Such as `1.5K` for 1536. */
export function fileSize(bytes: number, decimals?: number): string {
  return print(bytes, BINARY_SCALES, decimals);
}

/** The markup that lets a line break. */
export const WORD_BREAK_HTML: string = userAgent.WEBKIT ? '<wbr></wbr>' : '<wbr>';

/** No code point below this joins the one before it. */
const FIRST_COMBINING = 0x300;
const WIDE_SPACE = /[\u1680\u180E\u2000-\u2006\u2008-\u200B\u2028\u2029\u205F\u3000]/;
const INVISIBLE = /[\u200C-\u200F\u202A-\u202E]/;

function breakWords(
  html: string,
  maxLength: number,
  canSplit: (before: number, after: number) => boolean,
): string {
  let result = '';
  let copied = 0;
  let wordLength = 0;
  for (let at = 0; at < html.length; at++) {
    const unit = html[at];
    const code = html.charCodeAt(at);
    const isSimple = code < FIRST_COMBINING;
    if (isSimple ? unit <= ' ' : WIDE_SPACE.test(unit)) {
      wordLength = 0;
      continue;
    }
    if (wordLength >= maxLength && (isSimple || canSplit(html.charCodeAt(at - 1), code))) {
      result += html.slice(copied, at) + WORD_BREAK_HTML;
      copied = at;
      wordLength = 0;
    }
    // A tag has no width, and an entity is one character.
    if (unit === '<' || unit === '&') at = html.indexOf(unit === '<' ? '>' : ';', at);
    if (at < 0) break;
    if (isSimple ? unit !== '<' : !INVISIBLE.test(unit)) wordLength++;
  }
  return result + html.slice(copied);
}

/**
 * Lets words longer than `maxLength`, or 10, break: never inside a tag, an entity or a grapheme.
 * @deprecated Use the CSS `overflow-wrap`.
 */
export function insertWordBreaks(html: string, maxLength?: number): string {
  return breakWords(html, maxLength || 10, hasGraphemeBreak);
}

/**
 * Like `insertWordBreaks` for Latin and Cyrillic alone, which needs no Unicode table.
 * @deprecated Use the CSS `overflow-wrap`.
 */
export function insertWordBreaksBasic(html: string, maxLength?: number): string {
  return breakWords(html, maxLength || 10, (before, after) => after >= 0x400 && after < 0x523);
}
