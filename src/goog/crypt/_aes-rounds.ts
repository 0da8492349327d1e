/**
 * @fileoverview The arithmetic of AES (FIPS 197). A column of the state is a 32-bit word, with
 * row 0 in its low byte.
 */

import type {Bytes} from './_bytes.js';

/** What tells the cipher (section 5.1) from the equivalent inverse cipher (section 5.3.5). */
export interface Direction {
  /** The S-box. */
  box: Uint8Array;
  /** For each byte, the column that it gives in row 0, after the S-box and the mixing. */
  mixed: Int32Array;
  /** How many columns away the byte of row 1 comes from. */
  shift: number;
}

/** The product in GF(2^8) (section 4.2). */
function times(a: number, b: number): number {
  let product = 0;
  for (; b; b >>= 1, a = (a << 1) ^ (a & 0x80 ? 0x11b : 0)) if (b & 1) product ^= a;
  return product;
}

function makeDirection(box: Uint8Array, factors: number[], shift: number): Direction {
  const mixed = new Int32Array(box).map((byte) =>
    factors.reduce((column, factor, row) => column | (times(byte, factor) << (8 * row)), 0),
  );
  return {box, mixed, shift};
}

function makeDirections(): Direction[] {
  const box = new Uint8Array(256);
  const inverseBox = new Uint8Array(256);
  box[0] = 0x63;
  // Section 5.1.1. The powers of 3 are all the other bytes, and 0xf6 is the reciprocal of 3.
  for (let count = 0, byte = 1, reciprocal = 1; count < 255; count++) {
    const spread =
      reciprocal ^ (reciprocal << 1) ^ (reciprocal << 2) ^ (reciprocal << 3) ^ (reciprocal << 4);
    box[byte] = spread ^ (spread >> 8) ^ 0x63;
    inverseBox[box[byte]] = byte;
    byte = times(byte, 3);
    reciprocal = times(reciprocal, 0xf6);
  }
  return [makeDirection(box, [2, 1, 1, 3], 1), makeDirection(inverseBox, [14, 9, 13, 11], 3)];
}

let directions: Direction[] | undefined;

/** The tables for encrypting, or for decrypting. */
export function getDirection(isInverse: boolean): Direction {
  return (directions ||= makeDirections())[isInverse ? 1 : 0];
}

/** The column of substituted bytes whose rows come from these four columns. */
function substitute(box: Uint8Array, a: number, b: number, c: number, d: number): number {
  return (
    box[a & 0xff] |
    (box[(b >> 8) & 0xff] << 8) |
    (box[(c >> 16) & 0xff] << 16) |
    (box[d >>> 24] << 24)
  );
}

/** Like `substitute`, and then mixed. */
function mix(mixed: Int32Array, a: number, b: number, c: number, d: number): number {
  const row1 = mixed[(b >> 8) & 0xff];
  const row2 = mixed[(c >> 16) & 0xff];
  const row3 = mixed[d >>> 24];
  return (
    mixed[a & 0xff] ^
    (row1 << 8) ^
    (row1 >>> 24) ^
    (row2 << 16) ^
    (row2 >>> 16) ^
    (row3 << 24) ^
    (row3 >>> 8)
  );
}

function columnAt(bytes: Bytes, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

/** The round keys (section 5.2). */
export function expandKey(key: Bytes): Int32Array {
  const box = getDirection(false).box;
  const size = key.length >> 2;
  const words = new Int32Array(4 * (size + 7));
  for (let at = 0; at < size; at++) words[at] = columnAt(key, 4 * at);
  for (let at = size, constant = 1; at < words.length; at++) {
    let word = words[at - 1];
    if (at % size == 0 || (size == 8 && at % 4 == 0))
      word = substitute(box, word, word, word, word);
    if (at % size == 0) {
      word = ((word >>> 8) | (word << 24)) ^ constant;
      constant = times(constant, 2);
    }
    words[at] = words[at - size] ^ word;
  }
  return words;
}

/** The round keys of the equivalent inverse cipher, in the order of their use (section 5.3.5). */
export function invertKeys(keys: Int32Array): Int32Array {
  const last = keys.length - 4;
  return keys.map((_, at) => {
    const word = keys[last - (at & ~3) + (at & 3)];
    if (at < 4 || at >= last) return word;
    // The forward S-box cancels the inverse one that is built into the table.
    const boxed = substitute(getDirection(false).box, word, word, word, word);
    return mix(getDirection(true).mixed, boxed, boxed, boxed, boxed);
  });
}

/** Takes a block through all the rounds. */
export function runRounds(block: Bytes, keys: Int32Array, direction: Direction): number[] {
  const {box, mixed, shift} = direction;
  // Shifting rows to the right is shifting them to the left with columns 1 and 3 exchanged.
  const second = shift;
  const fourth = 4 - shift;
  let a = columnAt(block, 0) ^ keys[0];
  let b = columnAt(block, 4 * second) ^ keys[second];
  let c = columnAt(block, 8) ^ keys[2];
  let d = columnAt(block, 4 * fourth) ^ keys[fourth];
  let at = 4;
  for (; at < keys.length - 4; at += 4) {
    const nextA = mix(mixed, a, b, c, d) ^ keys[at];
    const nextB = mix(mixed, b, c, d, a) ^ keys[at + second];
    const nextC = mix(mixed, c, d, a, b) ^ keys[at + 2];
    d = mix(mixed, d, a, b, c) ^ keys[at + fourth];
    a = nextA;
    b = nextB;
    c = nextC;
  }

  const result = new Array<number>(16);
  for (let step = 0; step < 4; step++) {
    const column = (step * shift) & 3;
    const word = substitute(box, a, b, c, d) ^ keys[at + column];
    for (let row = 0; row < 4; row++) result[4 * column + row] = (word >> (8 * row)) & 0xff;
    const first = a;
    a = b;
    b = c;
    c = d;
    d = first;
  }
  return result;
}
