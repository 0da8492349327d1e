/**
 * @fileoverview Numbers of any size in any base. A base is the string of its digits, from 0 up.
 * @provide goog.crypt.baseN
 */

import {joinDigits, splitDigits} from '../math/_digits.js';
import {COMMON_DIGITS} from './_base64-codec.js';

/** Base 2. */
export const BASE_BINARY: string = '01';
/** Base 8. */
export const BASE_OCTAL: string = '01234567';
/** Base 10. */
export const BASE_DECIMAL: string = '0123456789';
/** Base 16, in lower case. */
export const BASE_LOWERCASE_HEXADECIMAL: string = '0123456789abcdef';
/** Base 16, in upper case. */
export const BASE_UPPERCASE_HEXADECIMAL: string = '0123456789ABCDEF';
/** The digits of RFC 4648, section 4. For bytes, use `goog.crypt.base64`. */
export const BASE_64: string = COMMON_DIGITS + '+/';
/** The digits of RFC 4648, section 5. */
export const BASE_64_URL_SAFE: string = COMMON_DIGITS + '-_';

/** Writes a number in another base, with no leading zeros. Throws on a digit that `from` lacks. */
export function recodeString(numeral: string, from: string, to: string): string {
  if (!to) throw new Error('Empty output base');
  const digits: number[] = [];
  let isZero = true;
  for (let at = numeral.length; at-- > 0;) {
    const digit = from.lastIndexOf(numeral[at]);
    if (digit < 0) {
      throw new Error(
        `Number ${numeral} contains a character not found in base ${from}, which is ${numeral[at]}`,
      );
    }
    if (numeral[at] != from[0]) isZero = false;
    digits.push(digit);
  }
  if (isZero) return to[0];
  if (to.length < 2) throw new Error(`Output base ${to} needs at least two digits`);
  const value = joinDigits(digits.reverse(), from.length);
  return splitDigits(value, to.length).reduce((text, digit) => text + to[digit], '');
}
