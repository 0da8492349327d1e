/** @fileoverview Rounds a number as it is written in decimal, so that 0.285 is exactly halfway. */

/** The power of ten of a finite number's first digit. */
export function magnitudeOf(value: number): number {
  return +value.toExponential().split('e')[1];
}

export const zeros = (count: number): string => (count > 0 ? Array(count + 1).join('0') : '');

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** The digits of `value` × 10^`shift`, rounded half up to an integer. `value` is finite and not negative. */
export function roundedDigits(value: number, shift: number): string {
  // Binary arithmetic errs by far less than this margin, so it decides all but near ties.
  const scaled = value * POWERS[shift];
  const nearest = Math.round(scaled);
  if (scaled < 1e13 && Math.abs(scaled - nearest) < 0.49) return '' + nearest;

  const parts = value.toExponential().split('e');
  const digits = '0' + parts[0].replace('.', '');
  const length = +parts[1] + shift + 2;
  let kept = digits.slice(0, Math.max(length, 1)) + zeros(length - digits.length);
  if (length > 0 && digits[length] > '4') {
    kept = kept.replace(/([0-8])(9*)$/, (all, digit, nines) => +digit + 1 + zeros(nines.length));
  }
  return kept.replace(/^0+(?=\d)/, '');
}
