/**
 * @fileoverview Writes text for the headers of an e-mail, as RFC 2047's encoded words.
 * @provide goog.i18n.mime
 * @provide goog.i18n.mime.encode
 */

import * as uChar from './uchar.js';

/** Encodes text that has anything but plain printable ASCII; a `"` counts too if `escapeQuotes`. */
export function encode(text: string, escapeQuotes?: boolean): string {
  const encoded = text.replace(/[\ud800-\udbff][\udc00-\udfff]|[^!-~]|[=?_"]/g, (character) => {
    if (character === '"' && !escapeQuotes) return character;
    if (character === ' ') return '_';
    return getHexCharArray(character)
      .map((hex) => (hex.length < 2 ? '=0' : '=') + hex)
      .join('');
  });
  return encoded === text ? text : `=?UTF-8?Q?${encoded}?=`;
}

/** The UTF-8 bytes of a character, in lower-case hexadecimal without padding. */
export function getHexCharArray(character: string): string[] {
  const code = uChar.toCharCode(character);
  const continuations = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const bytes = [[0, 0xc0, 0xe0, 0xf0][continuations] + (code >> (6 * continuations))];
  for (let left = continuations - 1; left >= 0; left--)
    bytes.push(0x80 + ((code >> (6 * left)) % 64));
  return bytes.map((byte) => byte.toString(16));
}
