/** @fileoverview What the ciphers and encodings share. */

/** Bytes, as numbers from 0 to 255. */
export type Bytes = number[] | Uint8Array;

/** How many arguments one call may safely take. */
export const MAX_ARGUMENTS = 8192;

/** The string of these UTF-16 code units. */
export function fromCodes(codes: Bytes): string {
  if (codes.length <= MAX_ARGUMENTS) return String.fromCharCode.apply(null, codes as number[]);
  let text = '';
  for (let at = 0; at < codes.length; at += MAX_ARGUMENTS) {
    text += fromCodes(Array.prototype.slice.call(codes, at, at + MAX_ARGUMENTS));
  }
  return text;
}
