/**
 * @fileoverview UTF-8 (RFC 3629, section 3). Unlike `TextEncoder` and `TextDecoder`, these keep
 * lone surrogates and a byte order mark, so every string makes the round trip.
 */

import {type Bytes, fromCodes} from './_bytes.js';

/** The UTF-8 bytes of `text`. */
export function textToByteArray(text: string): number[] {
  const length = text.length;
  const bytes = new Array<number>(length);
  let end = 0;
  for (let at = 0; at < length; at++) {
    let code = text.charCodeAt(at);
    if (code > 0x7f) {
      if (code > 0x7ff) {
        const next = code >> 10 == 0x36 && at + 1 < length ? text.charCodeAt(at + 1) : 0;
        if (next >> 10 == 0x37) {
          code = (code << 10) + next - 0x35fdc00;
          at++;
          bytes[end++] = 0xf0 | (code >> 18);
          bytes[end++] = 0x80 | ((code >> 12) & 0x3f);
        } else bytes[end++] = 0xe0 | (code >> 12);
        bytes[end++] = 0x80 | ((code >> 6) & 0x3f);
      } else bytes[end++] = 0xc0 | (code >> 6);
      code = 0x80 | (code & 0x3f);
    }
    bytes[end++] = code;
  }
  return bytes;
}

/** The text of UTF-8 bytes. Malformed input is not detected: it gives arbitrary characters. */
export function byteArrayToText(bytes: Bytes | null): string {
  const length = bytes!.length;
  const units = new Array<number>(length);
  let end = 0;
  for (let at = 0; at < length;) {
    let code = bytes![at++];
    if (code > 0x7f) {
      const following = code >= 0xf0 ? 3 : code >> 5 == 6 ? 1 : 2;
      code &= 0x3f >> following;
      for (let left = following; left > 0; left--) code = (code << 6) | (bytes![at++] & 0x3f);
      if (following == 3) {
        units[end++] = 0xd7c0 + (code >> 10);
        code = 0xdc00 | (code & 0x3ff);
      }
    }
    units[end++] = code;
  }
  if (end < length) units.length = end;
  return fromCodes(units);
}
