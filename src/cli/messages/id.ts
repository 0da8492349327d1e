/** The ids that Closure Compiler gives messages, from Bob Jenkins's hashes lookup2 and lookup8. */

const GOLDEN_RATIO = 0x9e3779b9;
/** The nine steps of the hash's mixing. A negative shift is to the left. */
const SHIFTS = [13, -8, 13, 12, -16, 5, 3, -10, 15];

function lookup2(text: Buffer, seed: number): number {
  const blocks = Math.floor(text.length / 12) + 1;
  const padded = Buffer.alloc(blocks * 12);
  text.copy(padded);
  const state = Int32Array.of(GOLDEN_RATIO, GOLDEN_RATIO, seed);
  for (let block = 0; block < blocks; block++) {
    const words = [0, 4, 8].map((offset) => padded.readInt32LE(block * 12 + offset));
    // The last block has at most 11 bytes, which leaves room for the length.
    if (block === blocks - 1) words[2] = (words[2] << 8) + text.length;
    words.forEach((word, at) => (state[at] += word));
    SHIFTS.forEach((shift, step) => {
      const last = state[(step + 2) % 3];
      state[step % 3] =
        (state[step % 3] - state[(step + 1) % 3] - last) ^
        (shift > 0 ? last >>> shift : last << -shift);
    });
  }
  return state[2] >>> 0;
}

function fingerprint(text: string): bigint {
  const bytes = Buffer.from(text);
  const value = (BigInt(lookup2(bytes, 0)) << 32n) | BigInt(lookup2(bytes, 102072));
  // 0 and 1 are reserved.
  return value < 2n ? value ^ 0x130f9bef94a0a928n : value;
}

const GOLDEN_RATIO_64 = 0xe08c1d668b756f82n;
const SEED_64 = 0x2b992ddfa23249d6n;
const SHIFTS_64 = [43n, -9n, 8n, 38n, -23n, 5n, 35n, -49n, 11n, 12n, -18n, 22n];

function lookup8(text: Buffer): bigint {
  const padded = Buffer.concat([text], text.length - (text.length % 24) + 24);
  const state = BigUint64Array.of(GOLDEN_RATIO_64, GOLDEN_RATIO_64, SEED_64);
  for (let start = 0; start < padded.length; start += 24) {
    const words = [0, 8, 16].map((offset) => padded.readBigUInt64LE(start + offset));
    if (start + 24 === padded.length) words[2] = (words[2] << 8n) + BigInt(text.length);
    words.forEach((word, at) => (state[at] += word));
    SHIFTS_64.forEach((shift, step) => {
      const last = state[(step + 2) % 3];
      state[step % 3] = (state[step % 3] - state[(step + 1) % 3] - last) ^ (last >> shift);
    });
  }
  return state[2];
}

/** What stands in for the variable's name of a `MSG_UNNAMED` message. `text` is as the source has it. */
export const nameFromText = (text: string): string =>
  `MSG_${BigInt.asUintN(63, lookup8(Buffer.from(text)))
    .toString(36)
    .toUpperCase()}`;

/** `text` has each placeholder's XMB name in its place. `meaning` is the message's own, or else its variable's name. */
export function messageId(text: string, meaning: string, project: string | undefined): string {
  const ofText = fingerprint(text);
  const scope = project ? `${project}: ${meaning}` : meaning;
  const rotated = (ofText << 1n) | (ofText >> 63n);
  return String(BigInt.asUintN(63, scope ? rotated + fingerprint(scope) : ofText));
}
