/**
 * @fileoverview MD5 (RFC 1321). Collisions can be made, so use it only where a format requires it.
 * @provide goog.crypt.Md5 = Md5
 */

import {BlockHash, LITTLE_ENDIAN, rotate} from './_block-hash.js';

/** Section 3.3. */
const INITIAL_STATE = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];

let sharedSines: Int32Array | undefined;

/** The table T of section 3.4. */
function makeSines(): Int32Array {
  return new Int32Array(64).map((_, at) => Math.abs(Math.sin(at + 1)) * 0x100000000);
}

/** Section 3.4: one loop for each round. The newest word is added last, so that steps overlap. */
function compress(state: Int32Array, block: Int32Array): void {
  const sines = (sharedSines ||= makeSines());
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let i = 0; i < 16; i += 4) {
    a = (b + rotate(a + block[i] + sines[i] + (d ^ (b & (c ^ d))), 7)) | 0;
    d = (a + rotate(d + block[i + 1] + sines[i + 1] + (c ^ (a & (b ^ c))), 12)) | 0;
    c = (d + rotate(c + block[i + 2] + sines[i + 2] + (b ^ (d & (a ^ b))), 17)) | 0;
    b = (c + rotate(b + block[i + 3] + sines[i + 3] + (a ^ (c & (d ^ a))), 22)) | 0;
  }
  for (let i = 16; i < 32; i += 4) {
    a = (b + rotate(a + block[(i + 1) & 15] + sines[i] + (c & ~d) + (b & d), 5)) | 0;
    d = (a + rotate(d + block[(i + 6) & 15] + sines[i + 1] + (b & ~c) + (a & c), 9)) | 0;
    c = (d + rotate(c + block[(i + 11) & 15] + sines[i + 2] + (a & ~b) + (d & b), 14)) | 0;
    b = (c + rotate(b + block[i & 15] + sines[i + 3] + (d & ~a) + (c & a), 20)) | 0;
  }
  for (let i = 32; i < 48; i += 4) {
    a = (b + rotate(a + block[(5 - i) & 15] + sines[i] + (c ^ d ^ b), 4)) | 0;
    d = (a + rotate(d + block[(8 - i) & 15] + sines[i + 1] + (b ^ c ^ a), 11)) | 0;
    c = (d + rotate(c + block[(11 - i) & 15] + sines[i + 2] + (a ^ b ^ d), 16)) | 0;
    b = (c + rotate(b + block[(14 - i) & 15] + sines[i + 3] + (d ^ a ^ c), 23)) | 0;
  }
  for (let i = 48; i < 64; i += 4) {
    a = (b + rotate(a + block[(64 - i) & 15] + sines[i] + (c ^ (b | ~d)), 6)) | 0;
    d = (a + rotate(d + block[(7 - i) & 15] + sines[i + 1] + (b ^ (a | ~c)), 10)) | 0;
    c = (d + rotate(c + block[(14 - i) & 15] + sines[i + 2] + (a ^ (d | ~b)), 15)) | 0;
    b = (c + rotate(b + block[(5 - i) & 15] + sines[i + 3] + (d ^ (c | ~a)), 21)) | 0;
  }
  state[0] += a;
  state[1] += b;
  state[2] += c;
  state[3] += d;
}

/**
 * A hash of 16 bytes.
 * @final
 */
export class Md5 extends BlockHash {
  constructor() {
    super(compress, INITIAL_STATE, 64, 16, LITTLE_ENDIAN);
  }
}
