/** @fileoverview Strings to and from other values. */

import {now} from '../../base/base.js';
import {isEmptyOrWhitespace} from './_inspect.js';

/** The string form of `value`, or '' for null and undefined. */
export function makeSafe(value: unknown): string {
  return String(value ?? '');
}

/** Like `Number`, but a blank string is NaN. */
export function toNumber(text: string): number {
  return isEmptyOrWhitespace(text) ? NaN : Number(text);
}

/** The leading integer: hexadecimal after `0x`, and else decimal. NaN if there is none. */
export function parseInteger(value: string | number | null | undefined): number {
  if (typeof value !== 'string' && !isFinite(value as number)) return NaN;
  const text = String(value);
  return parseInt(text, /^\s*-?0x/i.test(text) ? 16 : 10);
}

/** Pads with zeros until sign and whole part are `width` long, after rounding to `decimals` if given. */
export function padNumber(value: number, width: number, decimals?: number): string {
  if (!Number.isFinite(value)) return String(value);
  const text = decimals === undefined ? String(value) : value.toFixed(decimals);
  const dot = text.indexOf('.');
  const zeros = '0'.repeat(Math.max(0, width - (dot < 0 ? text.length : dot)));
  return text[0] === '-' ? '-' + zeros + text.slice(1) : zeros + text;
}

function random31Bits(): number {
  return (Math.random() * 0x80000000) | 0;
}

/**
 * Some letters and digits that are unlikely to recur. Not for secrets.
 * @suppress {deprecated} Mock clocks replace `goog.now`.
 */
export function getRandomString(): string {
  return random31Bits().toString(36) + Math.abs(random31Bits() ^ now()).toString(36);
}

let nextSerial = 0;

/** A string such as `goog_1234` that no earlier call gave. */
export function createUniqueString(): string {
  // A random start keeps two copies of the library on one page apart.
  nextSerial ||= random31Bits();
  return 'goog_' + nextSerial++;
}
