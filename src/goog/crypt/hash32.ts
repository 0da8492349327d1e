/**
 * @fileoverview A quick 32-bit hash for tables and sharding, not for security: Bob Jenkins's
 * lookup2, with bytes read as signed.
 * @provide goog.crypt.hash32
 */

import {stringToByteArray, stringToUtf8ByteArray} from './crypt.js';

/** The default seed. */
export const SEED32: number = 314159265;

/** The golden ratio, as 32 bits: what two of the three registers start with. */
export const CONSTANT32: number = -1640531527;

/** For each of the three passes of the mix, the shifts of its three steps. */
const SHIFTS = [13, 8, 13, 12, 16, 5, 3, 10, 15];

/** Adds to the three registers and mixes them. Gives the last. */
function mix(registers: Int32Array, first: number, second: number, third: number): number {
  let a = (registers[0] + first) | 0;
  let b = (registers[1] + second) | 0;
  let c = (registers[2] + third) | 0;
  for (let at = 0; at < 9; at += 3) {
    a = (a - b - c) ^ (c >>> SHIFTS[at]);
    b = (b - c - a) ^ (a << SHIFTS[at + 1]);
    c = (c - a - b) ^ (b >>> SHIFTS[at + 2]);
  }
  registers[0] = a;
  registers[1] = b;
  return (registers[2] = c);
}

let sharedRegisters: Int32Array | undefined;

function startWith(first: number, seed: number): Int32Array {
  const registers = (sharedRegisters ||= new Int32Array(3));
  registers[0] = first;
  registers[1] = CONSTANT32;
  registers[2] = seed;
  return registers;
}

function signed(byte: number): number {
  return byte > 0x7f ? byte - 0x100 : byte;
}

/** The little-endian word at `start`. Its bytes are signed, unless `end` cuts it short. */
function wordAt(bytes: number[], start: number, end: number): number {
  if (start + 4 <= end) {
    return (
      (signed(bytes[start]) +
        (signed(bytes[start + 1]) << 8) +
        (signed(bytes[start + 2]) << 16) +
        (bytes[start + 3] << 24)) |
      0
    );
  }
  let word = 0;
  while (end > start) word = (word << 8) | (bytes[--end] & 0xff);
  return word;
}

/** Hashes `length` bytes from `offset`. If 0 or absent, `length` is that of the whole list. */
export function encodeByteArray(
  bytes: number[] | null,
  offset?: number,
  length?: number,
  seed?: number,
): number {
  // As numbers, or a numeric string would be joined to each step and never reach the end.
  const size = Number(length || bytes!.length);
  const registers = startWith(CONSTANT32, seed || SEED32);
  let at = Number(offset || 0);
  const end = at + size;
  for (; ; at += 12) {
    const first = wordAt(bytes!, at, end);
    const second = wordAt(bytes!, at + 4, end);
    const third = wordAt(bytes!, at + 8, end);
    if (!(at + 12 <= end)) return mix(registers, first, second, (third << 8) + size);
    mix(registers, first, second, third);
  }
}

/** Hashes a 32-bit integer. */
export function encodeInteger(value: number): number {
  return mix(startWith(value, SEED32), 0, 0, 0);
}

/** Hashes a binary string. A character above U+00FF does as in `goog.crypt.stringToByteArray`. */
export function encodeString(binary: string, isStrict?: boolean): number {
  return encodeByteArray(stringToByteArray(binary, isStrict));
}

/** Hashes a binary string. Throws on a character above U+00FF. */
export function encodeBinaryString(binary: string): number {
  return encodeString(binary, true);
}

/** Hashes text as UTF-8. */
export function encodeText(text: string): number {
  return encodeByteArray(stringToUtf8ByteArray(text));
}

export {encodeText as encodeStringUtf8};
