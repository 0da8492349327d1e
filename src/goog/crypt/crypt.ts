/**
 * @fileoverview Conversions between bytes and strings. A binary string has one character, up to
 * U+00FF, for each byte; text is any string, and becomes UTF-8.
 * @provide goog.crypt
 */

import {DEBUG, define} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {throwException} from '../async/throwexception.js';
import {type Bytes, fromCodes} from './_bytes.js';

export {
  byteArrayToText,
  byteArrayToText as utf8ByteArrayToString,
  textToByteArray,
  textToByteArray as stringToUtf8ByteArray,
} from './_utf8.js';

/** @define Whether `stringToByteArray` reports, in a later task, a character that it lets through. */
export const ASYNC_THROW_ON_UNICODE_TO_BYTE: boolean = define(
  'goog.crypt.ASYNC_THROW_ON_UNICODE_TO_BYTE',
  DEBUG,
);

/** Lets a test choose how `stringToByteArray` reports a character above U+00FF. */
export const TEST_ONLY: {
  throwException: (error: unknown) => void;
  alwaysThrowSynchronously: boolean;
} = {throwException, alwaysThrowSynchronously: DEBUG};

/**
 * The bytes of a binary string. A character above U+00FF throws if `isStrict` or in a debug
 * build, and else gives two bytes, the low one first.
 */
export function stringToByteArray(binary: string, isStrict?: boolean): number[] {
  const bytes = new Array<number>(binary.length);
  for (let at = 0, end = 0; at < binary.length; at++) {
    const code = binary.charCodeAt(at);
    bytes[end++] = code & 0xff;
    if (code > 0xff) {
      const error = new Error('go/unicode-to-byte-error');
      if (isStrict || TEST_ONLY.alwaysThrowSynchronously) throw error;
      if (ASYNC_THROW_ON_UNICODE_TO_BYTE) TEST_ONLY.throwException(error);
      bytes[end++] = code >> 8;
    }
  }
  return bytes;
}

/** The bytes of a binary string. Throws on a character above U+00FF. */
export function binaryStringToByteArray(binary: string): number[] {
  return stringToByteArray(binary, true);
}

/** The binary string of `bytes`. */
export function byteArrayToBinaryString(bytes: Bytes): string {
  return fromCodes(bytes);
}

export {byteArrayToBinaryString as byteArrayToString};

const hexPairs: string[] = [];

function toHexPair(byte: number): string {
  const digits = byte.toString(16);
  return digits.length < 2 ? '0' + digits : digits;
}

/** Two lower-case hexadecimal digits for each byte, with `separator` between bytes. */
export function byteArrayToHex(bytes: Bytes | null, separator?: string): string {
  while (hexPairs.length < 256) hexPairs.push(toHexPair(hexPairs.length));
  let hex = '';
  for (let at = 0; at < bytes!.length; at++) {
    if (separator && at) hex += separator;
    hex += hexPairs[bytes![at]] || toHexPair(bytes![at]);
  }
  return hex;
}

/** The bytes that pairs of hexadecimal digits stand for. */
export function hexToByteArray(hex: string): number[] {
  assert(hex.length % 2 == 0, 'Key string length must be multiple of 2');
  const bytes: number[] = [];
  for (let at = 0; at < hex.length; at += 2) bytes.push(parseInt(hex.slice(at, at + 2), 16));
  return bytes;
}

/** The exclusive or of two lists of the same length. */
export function xorByteArray(
  left: number[] | Uint8Array | Int8Array,
  right: number[] | Uint8Array | Int8Array,
): number[] {
  assert(left.length == right.length, 'XOR array lengths must match');
  const mixed = new Array<number>(left.length);
  for (let at = 0; at < left.length; at++) mixed[at] = left[at] ^ right[at];
  return mixed;
}
