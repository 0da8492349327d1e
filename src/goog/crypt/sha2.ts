/**
 * @fileoverview The part of SHA-2 (FIPS 180-4) that works on 32-bit words.
 * @provide goog.crypt.Sha2 = Sha2
 */

import {BIG_ENDIAN, BlockHash} from './_block-hash.js';
import {checkBytes, primes} from './_sha2-common.js';

let sharedConstants: Int32Array | undefined;
let sharedSchedule: Int32Array | undefined;

/** Section 4.2.2. The array keeps the low 32 bits, which are the fraction's. */
function makeConstants(): Int32Array {
  return new Int32Array(primes(64).map((prime) => Math.pow(prime, 1 / 3) * 0x100000000));
}

/** Section 6.2.2, with the functions of section 4.1.2 written out, since engines stop inlining. */
function compress(state: Int32Array, block: Int32Array): void {
  const constants = (sharedConstants ||= makeConstants());
  const schedule = (sharedSchedule ||= new Int32Array(64));
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  let e = state[4];
  let f = state[5];
  let g = state[6];
  let h = state[7];
  for (let t = 0; t < 64; t++) {
    let word;
    if (t < 16) {
      word = block[t];
    } else {
      const x = schedule[t - 15];
      const y = schedule[t - 2];
      const sigma0 = ((x << 25) | (x >>> 7)) ^ ((x << 14) | (x >>> 18)) ^ (x >>> 3);
      const sigma1 = ((y << 15) | (y >>> 17)) ^ ((y << 13) | (y >>> 19)) ^ (y >>> 10);
      word = (sigma1 + schedule[t - 7] + sigma0 + schedule[t - 16]) | 0;
    }
    schedule[t] = word;
    const sum1 = ((e << 26) | (e >>> 6)) ^ ((e << 21) | (e >>> 11)) ^ ((e << 7) | (e >>> 25));
    const sum0 = ((a << 30) | (a >>> 2)) ^ ((a << 19) | (a >>> 13)) ^ ((a << 10) | (a >>> 22));
    const t1 = (h + constants[t] + word + (g ^ (e & (f ^ g))) + sum1) | 0;
    const t2 = (sum0 + ((a & b) | (c & (a | b)))) | 0;
    h = g;
    g = f;
    f = e;
    e = (t1 + d) | 0;
    d = c;
    c = b;
    b = a;
    a = (t1 + t2) | 0;
  }
  state[0] += a;
  state[1] += b;
  state[2] += c;
  state[3] += d;
  state[4] += e;
  state[5] += f;
  state[6] += g;
  state[7] += h;
}

/** The base of `Sha224` and `Sha256`. */
export class Sha2 extends BlockHash {
  /** Takes the length of the digest in words, and the eight words that the state starts with. */
  constructor(digestWords: number, initialState: number[]) {
    super(compress, initialState, 64, digestWords * 4, BIG_ENDIAN);
  }

  /** Adds bytes, or the low byte of each character. Throws on a list of anything else. */
  override update(data: number[] | Uint8Array | string | null, length?: number): void {
    const count = length === undefined ? data!.length : length;
    if (typeof data !== 'string') checkBytes(data!, count);
    this.absorb(data!, count, 0xff);
  }
}
