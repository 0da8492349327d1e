/**
 * @fileoverview SHA-1 (FIPS 180-4). Collisions can be made, so use it only where a format requires it.
 * @provide goog.crypt.Sha1 = Sha1
 */

import {BIG_ENDIAN, BlockHash, rotate} from './_block-hash.js';

/** Section 5.3.1. */
const INITIAL_STATE = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0];

let sharedSchedule: Int32Array | undefined;

/** Section 6.1.2, with the functions of section 4.1.1 and the constants of section 4.2.1. */
function compress(state: Int32Array, block: Int32Array): void {
  const schedule = (sharedSchedule ||= new Int32Array(80));
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  let e = state[4];
  for (let t = 0; t < 80; t++) {
    const word =
      t < 16
        ? block[t]
        : rotate(schedule[t - 3] ^ schedule[t - 8] ^ schedule[t - 14] ^ schedule[t - 16], 1);
    schedule[t] = word;
    let mixed;
    if (t < 20) mixed = (((b & c) ^ (~b & d)) + 0x5a827999) | 0;
    else if (t < 40) mixed = ((b ^ c ^ d) + 0x6ed9eba1) | 0;
    else if (t < 60) mixed = (((b & c) ^ (b & d) ^ (c & d)) + 0x8f1bbcdc) | 0;
    else mixed = ((b ^ c ^ d) + 0xca62c1d6) | 0;
    const next = (e + word + mixed + rotate(a, 5)) | 0;
    e = d;
    d = c;
    c = rotate(b, 30);
    b = a;
    a = next;
  }
  state[0] += a;
  state[1] += b;
  state[2] += c;
  state[3] += d;
  state[4] += e;
}

/**
 * A hash of 20 bytes.
 * @final
 */
export class Sha1 extends BlockHash {
  constructor() {
    super(compress, INITIAL_STATE, 64, 20, BIG_ENDIAN);
  }
}
