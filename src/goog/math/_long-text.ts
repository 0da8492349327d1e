/** @fileoverview 64-bit integers to and from text, in 32-bit arithmetic. */

import {checkRadix, countMinuses, formatError} from './_radix.js';

/** The digits of an unsigned integer, known as the nearest double and its exact low 32 bits. */
export function spell(magnitude: number, low: number, radix: number): string {
  if (magnitude < 0x80000000) return low.toString(radix);
  let unit = radix == 10 ? 1e9 : radix;
  while (unit * radix < 0x40000000) unit *= radix;

  // The double gives the quotient to within 1, and the low bits then give the remainder exactly.
  let head = Math.floor(magnitude / unit);
  let tail = (low - Math.imul(head, unit)) | 0;
  const correction = tail < 0 ? -1 : tail < unit ? 0 : 1;
  head += correction;
  tail -= correction * unit;
  // Adding the unit and dropping its digit pads with zeros.
  return spell(head, head | 0, radix) + (unit + tail).toString(radix).slice(1);
}

/** The value of a digit in either case, or 36 for another character. */
function digitValue(code: number): number {
  if (code < 58) return code < 48 ? 36 : code - 48;
  const letter = (code | 32) - 87;
  return letter < 10 ? 36 : letter;
}

/** Reads an integer as `parseInt` would, but exactly and modulo 2^64, and gives it to `make`. */
export function parse<T>(
  text: string,
  radixOrNone: number | undefined,
  make: (low: number, high: number, isNegative: boolean) => T,
): T {
  const start = countMinuses(text);
  const radix = checkRadix(radixOrNone);
  let at = start;
  let isNegative = start % 2 == 1;
  const first = text.charCodeAt(at);
  if (first <= 48 || first > 122) {
    const prefix = (radix == 16 ? /^\s*[-+]?(0x)?/i : /^\s*[-+]?/).exec(text.slice(at))![0];
    if (prefix.indexOf('-') >= 0) isNegative = !isNegative;
    at += prefix.length;
  }

  // Limbs of 24, 24 and 16 bits, so that every product is a small integer.
  let bottom = 0;
  let middle = 0;
  let top = 0;
  for (let digit; at < text.length && (digit = digitValue(text.charCodeAt(at))) < radix; at++) {
    bottom = (bottom & 0xffffff) * radix + digit;
    middle = (middle & 0xffffff) * radix + (bottom >> 24);
    top = (top & 0xffff) * radix + (middle >> 24);
  }
  if (at < text.length && text.indexOf('-', start) >= 0) {
    const rest = text.slice(start);
    // A small number may be followed by anything.
    if (!(parseInt(rest, radix) < 0x20000000000000))
      throw formatError(`interior "-" character: ${rest}`);
  }
  return make(
    (middle << 24) | (bottom & 0xffffff),
    (top << 16) | ((middle >> 8) & 0xffff),
    isNegative,
  );
}
