/**
 * @fileoverview Base 64 (RFC 4648), for bytes, binary strings and text.
 * @provide goog.crypt.base64
 */

import {global, isArrayLike} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {COMMON_DIGITS, decodedLength, decodeInto, encode} from './_base64-codec.js';
import {type Bytes, fromCodes} from './_bytes.js';
import {stringToByteArray, stringToUtf8ByteArray} from './crypt.js';

/**
 * The 62 digits that all alphabets share.
 * @deprecated Use `ENCODED_VALS`.
 */
export const ENCODED_VALS_BASE: string = COMMON_DIGITS;

/** The digits of the standard alphabet, and its padding. */
export const ENCODED_VALS: string = COMMON_DIGITS + '+/=';

/** The digits of the web-safe alphabet, and a dot for padding. */
export const ENCODED_VALS_WEBSAFE: string = COMMON_DIGITS + '-_.';

/** The last two digits and the padding to encode with. */
export enum Alphabet {
  /** `+`, `/` and `=`: section 4 of the RFC. */
  DEFAULT = 0,
  /** `+` and `/`. */
  NO_PADDING = 1,
  /** `-`, `_` and `=`: section 5 of the RFC. */
  WEBSAFE = 2,
  /** `-`, `_` and `.`. */
  WEBSAFE_DOT_PADDING = 3,
  /** `-` and `_`. */
  WEBSAFE_NO_PADDING = 4,
}

/** Encodes bytes. */
export function encodeByteArray(
  bytes: Bytes | null,
  alphabet: Alphabet = Alphabet.DEFAULT,
): string {
  assert(isArrayLike(bytes), 'encodeByteArray takes an array as a parameter');
  const padding = ['=', '', '=', '.', ''][alphabet];
  // Callers of old releases pass `true` for web-safe, and must not get another alphabet silently.
  if (padding === undefined) throw new TypeError(`Unknown base64 alphabet: ${alphabet}`);
  return encode(bytes!, alphabet >= Alphabet.WEBSAFE, padding);
}

/** Tells whether the platform has `btoa` and `atob`, which worklets and bare engines lack. */
function isNative(): boolean {
  return !!global['btoa'];
}

/**
 * Encodes a binary string. A character above U+00FF throws with the default alphabet, and with
 * another does as in `goog.crypt.stringToByteArray`.
 */
export function encodeString(binary: string, alphabet?: Alphabet, isStrict?: boolean): string {
  return !alphabet && isNative()
    ? global['btoa'](binary)
    : encodeByteArray(stringToByteArray(binary, isStrict), alphabet);
}

/** Encodes a binary string. Throws on a character above U+00FF. */
export function encodeBinaryString(binary: string, alphabet?: Alphabet): string {
  return encodeString(binary, alphabet, true);
}

/** Encodes text as UTF-8. With the default alphabet, a lone surrogate throws a `URIError`. */
export function encodeText(text: string, alphabet?: Alphabet): string {
  return !alphabet && isNative()
    ? global['btoa'](unescape(encodeURIComponent(text)))
    : encodeByteArray(stringToUtf8ByteArray(text), alphabet);
}

export {encodeText as encodeStringUtf8};

/** Decodes to a binary string. The web-safe alphabets need `anyAlphabet`. */
export function decodeToBinaryString(encoded: string, anyAlphabet?: boolean): string {
  return !anyAlphabet && isNative()
    ? global['atob'](encoded)
    : fromCodes(decodeStringToByteArray(encoded));
}

export {decodeToBinaryString as decodeString};

/** Decodes to text. Malformed UTF-8 throws a `URIError`. The web-safe alphabets need `anyAlphabet`. */
export function decodeToText(encoded: string, anyAlphabet?: boolean): string {
  return decodeURIComponent(escape(decodeToBinaryString(encoded, anyAlphabet)));
}

export {decodeToText as decodeStringUtf8};

/** Decodes any alphabet to bytes. Skips white space, and throws on other characters. */
export function decodeStringToByteArray(encoded: string, _ignored?: boolean): number[] {
  const bytes = new Array<number>(decodedLength(encoded));
  const length = decodeInto(bytes, encoded);
  if (length < bytes.length) bytes.length = length;
  return bytes;
}

/** Like `decodeStringToByteArray`, to a typed array. */
export function decodeStringToUint8Array(encoded: string): Uint8Array {
  const bytes = new Uint8Array(decodedLength(encoded));
  const length = decodeInto(bytes, encoded);
  return length < bytes.length ? bytes.subarray(0, length) : bytes;
}
