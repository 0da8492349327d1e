/** @fileoverview A `BigInt` to and from its digits in any base, by halves, in less than quadratic time. */

/** Digits are handled in groups up to this value, as plain numbers. */
const MAX_GROUP = 0x40000000;

function join(high: bigint, weight: bigint, low: bigint): bigint {
  return high * weight + low;
}

/** The greatest power of `base` that serves as a group. */
function groupSize(base: number): number {
  let size = base;
  while (size * base <= MAX_GROUP) size *= base;
  return size;
}

/** The number that has these digits, the most significant first, in a base from 2 up. */
export function joinDigits(digits: number[], base: number): bigint {
  const size = groupSize(base);
  const groups: bigint[] = [];
  for (let at = digits.length; at > 0;) {
    let group = 0;
    for (let unit = 1; unit < size && at > 0; unit *= base) group += unit * digits[--at];
    groups.push(BigInt(group));
  }
  for (let weight = BigInt(size); groups.length > 1;) {
    let joined = 0;
    for (let at = 0; at < groups.length; at += 2) {
      groups[joined++] =
        at + 1 < groups.length ? join(groups[at + 1], weight, groups[at]) : groups[at];
    }
    while (groups.length > joined) groups.pop();
    if (joined > 1) weight *= weight;
  }
  return groups.length ? groups[0] : BigInt(0);
}

/** The digits of a number that is not negative, the most significant first: none for 0. */
export function splitDigits(value: bigint, base: number): number[] {
  const size = groupSize(base);
  const weights: bigint[] = [];
  for (let weight = BigInt(size); weight <= value; weight *= weight) weights.push(weight);

  const digits: number[] = [];
  const split = (part: bigint, level: number): void => {
    if (level >= 0) {
      split(part / weights[level], level - 1);
      split(part % weights[level], level - 1);
      return;
    }
    for (let group = Number(part), unit = size / base; unit >= 1; unit /= base) {
      const digit = (group / unit) | 0;
      if (digit || digits.length) digits.push(digit);
      group -= digit * unit;
    }
  };
  split(value, weights.length - 1);
  return digits;
}
