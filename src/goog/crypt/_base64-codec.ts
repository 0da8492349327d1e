/** @fileoverview Base 64 between bytes and text (RFC 4648, sections 4 and 5). */

import {type Bytes, fromCodes} from './_bytes.js';

/** The first 62 digits, which all alphabets share. */
export const COMMON_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

const PADDING = 64;
const NOT_A_DIGIT = 128;

/** The character codes of the digits, for the standard and for the web-safe alphabet. */
const digitCodes: number[][] = [];
/** The value of each ASCII character, in either alphabet. */
const digitValues: number[] = [];

function buildTables(): void {
  while (digitValues.length < 128) digitValues.push(NOT_A_DIGIT);
  ['+/=', '-_.'].forEach((ending) => {
    const codes = (COMMON_DIGITS + ending).split('').map((digit) => digit.charCodeAt(0));
    codes.forEach((code, value) => (digitValues[code] = value));
    digitCodes.push(codes);
  });
}

/** Encodes `bytes`, and fills the last group with `padding`, which may be empty. */
export function encode(bytes: Bytes, isWebSafe: boolean, padding: string): string {
  if (!digitCodes.length) buildTables();
  const digits = digitCodes[isWebSafe ? 1 : 0];
  const length = bytes.length;
  const codes = new Array<number>(Math.ceil((length * 4) / 3));
  let at = 0;
  let end = 0;
  for (; at + 2 < length; at += 3) {
    const group = (bytes[at] << 16) | ((bytes[at + 1] & 0xff) << 8) | (bytes[at + 2] & 0xff);
    codes[end++] = digits[(group >> 18) & 63];
    codes[end++] = digits[(group >> 12) & 63];
    codes[end++] = digits[(group >> 6) & 63];
    codes[end++] = digits[group & 63];
  }
  if (at == length) return fromCodes(codes);
  const isPair = at + 1 < length;
  const group = (bytes[at] << 16) | (isPair ? (bytes[at + 1] & 0xff) << 8 : 0);
  for (let shift = 18; end < codes.length; shift -= 6) codes[end++] = digits[(group >> shift) & 63];
  return fromCodes(codes) + (isPair ? padding : padding + padding);
}

/** How many bytes `encoded` holds if it is well formed and has no white space. */
export function decodedLength(encoded: string): number {
  let end = encoded.length;
  while (end && (encoded[end - 1] == '=' || encoded[end - 1] == '.')) end--;
  return Math.floor((end * 3) / 4);
}

function valueAt(encoded: string, at: number): number {
  const code = encoded.charCodeAt(at);
  return code < 128 ? digitValues[code] : NOT_A_DIGIT;
}

/** Decodes either alphabet into `bytes`, skipping white space, and tells how many bytes there were. */
export function decodeInto(bytes: Bytes, encoded: string): number {
  if (!digitCodes.length) buildTables();
  const length = encoded.length;
  let end = 0;
  for (let at = 0; at < length;) {
    for (; at + 3 < length; at += 4) {
      const a = valueAt(encoded, at);
      const b = valueAt(encoded, at + 1);
      const c = valueAt(encoded, at + 2);
      const d = valueAt(encoded, at + 3);
      if ((a | b | c | d) >= PADDING) break;
      bytes[end++] = (a << 2) | (b >> 4);
      bytes[end++] = ((b & 15) << 4) | (c >> 2);
      bytes[end++] = ((c & 3) << 6) | d;
    }

    // One group that is padded, cut short or broken by white space.
    const group = [PADDING, 0, PADDING, PADDING];
    for (let filled = 0; filled < 4 && at < length; at++) {
      const value = valueAt(encoded, at);
      if (value != NOT_A_DIGIT) group[filled++] = value;
      else if (encoded[at].trim())
        throw new Error(`Unknown base64 encoding at char: ${encoded[at]}`);
    }
    for (let next = 1; next < 4 && group[next > 1 ? next : 0] != PADDING; next++) {
      bytes[end++] = ((group[next - 1] << (2 * next)) | (group[next] >> (6 - 2 * next))) & 0xff;
    }
  }
  return end;
}
