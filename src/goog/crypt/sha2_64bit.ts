/**
 * @fileoverview The part of SHA-2 (FIPS 180-4) that works on 64-bit words. Each is kept as two
 * 32-bit halves, the high one first.
 * @provide goog.crypt.Sha2_64bit = Sha2_64bit
 */

import {BIG_ENDIAN, BlockHash} from './_block-hash.js';
import {checkBytes, primes} from './_sha2-common.js';

let sharedConstants: Int32Array | undefined;
let sharedSchedule: Int32Array | undefined;

/** Section 4.2.3: 64 bits of the fraction of each cube root, found bit by bit. */
function makeConstants(): Int32Array {
  const halves = new Int32Array(160);
  primes(80).forEach((prime, at) => {
    const cube = BigInt(prime) << BigInt(192);
    let root = BigInt(0);
    for (let bit = BigInt(1) << BigInt(66); bit; bit >>= BigInt(1)) {
      const tried = root | bit;
      if (tried * tried * tried <= cube) root = tried;
    }
    halves[2 * at] = Number(root >> BigInt(32));
    halves[2 * at + 1] = Number(BigInt.asIntN(32, root));
  });
  return halves;
}

/** The carry out of a sum of unsigned low halves. */
function carryOf(lowSum: number): number {
  return (lowSum / 0x100000000) | 0;
}

/** Step 1 of section 6.4.2, with σ0 and σ1 of section 4.1.3. */
function expand(block: Int32Array): Int32Array {
  const w = (sharedSchedule ||= new Int32Array(160));
  w.set(block);
  for (let at = 32; at < 160; at += 2) {
    const xh = w[at - 30];
    const xl = w[at - 29];
    const yh = w[at - 4];
    const yl = w[at - 3];
    const high0 = (xl << 31) ^ (xh >>> 1) ^ (xl << 24) ^ (xh >>> 8) ^ (xh >>> 7);
    const low0 = (xh << 31) ^ (xl >>> 1) ^ (xh << 24) ^ (xl >>> 8) ^ (xh << 25) ^ (xl >>> 7);
    const high1 = (yl << 13) ^ (yh >>> 19) ^ (yh << 3) ^ (yl >>> 29) ^ (yh >>> 6);
    const low1 = (yh << 13) ^ (yl >>> 19) ^ (yl << 3) ^ (yh >>> 29) ^ (yh << 26) ^ (yl >>> 6);
    const low = (low0 >>> 0) + (low1 >>> 0) + (w[at - 13] >>> 0) + (w[at - 31] >>> 0);
    w[at] = high0 + high1 + w[at - 14] + w[at - 32] + carryOf(low);
    w[at + 1] = low;
  }
  return w;
}

function addTo(state: Int32Array, at: number, high: number, low: number): void {
  const lowSum = (state[at + 1] >>> 0) + (low >>> 0);
  state[at] += high + carryOf(lowSum);
  state[at + 1] = lowSum;
}

/** Steps 2 to 4 of section 6.4.2. */
function compress(state: Int32Array, block: Int32Array): void {
  const k = (sharedConstants ||= makeConstants());
  const w = expand(block);
  // prettier-ignore
  let ah = state[0], al = state[1], bh = state[2], bl = state[3],
    ch = state[4], cl = state[5], dh = state[6], dl = state[7],
    eh = state[8], el = state[9], fh = state[10], fl = state[11],
    gh = state[12], gl = state[13], hh = state[14], hl = state[15];
  for (let at = 0; at < 160; at += 2) {
    const high1 = (el << 18) ^ (eh >>> 14) ^ (el << 14) ^ (eh >>> 18) ^ (eh << 23) ^ (el >>> 9);
    const low1 = (eh << 18) ^ (el >>> 14) ^ (eh << 14) ^ (el >>> 18) ^ (el << 23) ^ (eh >>> 9);
    const high0 = (al << 4) ^ (ah >>> 28) ^ (ah << 30) ^ (al >>> 2) ^ (ah << 25) ^ (al >>> 7);
    const low0 = (ah << 4) ^ (al >>> 28) ^ (al << 30) ^ (ah >>> 2) ^ (al << 25) ^ (ah >>> 7);
    const choice = gl ^ (el & (fl ^ gl));
    const t1High = (hh + k[at] + w[at] + (gh ^ (eh & (fh ^ gh))) + high1) | 0;
    const t1Low =
      (hl >>> 0) + (k[at + 1] >>> 0) + (w[at + 1] >>> 0) + (choice >>> 0) + (low1 >>> 0);
    const nextHigh = (t1High + high0 + ((ah & bh) | (ch & (ah | bh)))) | 0;
    const nextLow = t1Low + (low0 >>> 0) + (((al & bl) | (cl & (al | bl))) >>> 0);
    const middleLow = t1Low + (dl >>> 0);
    hh = gh;
    hl = gl;
    gh = fh;
    gl = fl;
    fh = eh;
    fl = el;
    eh = (dh + t1High + carryOf(middleLow)) | 0;
    el = middleLow | 0;
    dh = ch;
    dl = cl;
    ch = bh;
    cl = bl;
    bh = ah;
    bl = al;
    ah = (nextHigh + carryOf(nextLow)) | 0;
    al = nextLow | 0;
  }
  addTo(state, 0, ah, al);
  addTo(state, 2, bh, bl);
  addTo(state, 4, ch, cl);
  addTo(state, 6, dh, dl);
  addTo(state, 8, eh, el);
  addTo(state, 10, fh, fl);
  addTo(state, 12, gh, gl);
  addTo(state, 14, hh, hl);
}

/** The base of `Sha384`, `Sha512` and `Sha512_256`. After `digest`, it throws until `reset`. */
export class Sha2_64bit extends BlockHash {
  private isFinished: boolean = false;

  /** Takes the length of the digest in 64-bit words, and the 16 halves that the state starts with. */
  constructor(digestWords: number, initialState: number[]) {
    super(compress, initialState, 128, digestWords * 8, BIG_ENDIAN);
  }

  override reset(): void {
    super.reset();
    this.isFinished = false;
  }

  /** Adds bytes or a binary string. Throws on anything else. */
  override update(data: number[] | Uint8Array | string | null, length?: number): void {
    const count = length === undefined ? data!.length : length;
    this.checkUnfinished();
    if (typeof data !== 'string') checkBytes(data!, count);
    else if (/[\u0100-\uffff]/.test(data.substring(0, count)))
      throw new Error('Characters must be in range [0,255]');
    this.absorb(data!, count, 0xff);
  }

  override digest(): number[] {
    this.checkUnfinished();
    this.isFinished = true;
    return super.digest();
  }

  private checkUnfinished(): void {
    if (this.isFinished) throw new Error('this hasher needs to be reset');
  }
}
