/** @fileoverview A `BigInt` to and from its digits in any base, by halves, in less than quadratic time. */

function join(high: bigint, weight: bigint, low: bigint): bigint {
  return high * weight + low;
}

/** The number that has these digits, the most significant first. */
export function joinDigits(digits: number[], base: number): bigint {
  const groups: bigint[] = digits.map((digit) => BigInt(digit)).reverse();
  for (let weight = BigInt(base); groups.length > 1;) {
    let joined = 0;
    for (let at = 0; at < groups.length; at += 2) {
      groups[joined++] =
        at + 1 < groups.length ? join(groups[at + 1], weight, groups[at]) : groups[at];
    }
    groups.length = joined;
    if (joined > 1) weight *= weight;
  }
  return groups.length ? groups[0] : BigInt(0);
}

/** The digits of a number that is not negative, the most significant first: none for 0. */
export function splitDigits(value: bigint, base: number): number[] {
  const weights: bigint[] = [];
  for (let weight = BigInt(base); weight <= value; weight *= weight) weights.push(weight);

  const digits: number[] = [];
  const split = (part: bigint, level: number): void => {
    if (!part && !digits.length) return;
    if (level < 0) {
      digits.push(Number(part));
    } else {
      split(part / weights[level], level - 1);
      split(part % weights[level], level - 1);
    }
  };
  split(value, weights.length - 1);
  return digits;
}
