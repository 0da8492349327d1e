/** @fileoverview What the interpolators share. */

import {assert} from '../../asserts/asserts.js';

/** Checks that each x has a y. */
export function checkPoints(xs: number[], ys: number[]): void {
  assert(xs.length == ys.length, 'input arrays to setData should have the same length');
}

/** Which of `count` pieces, each starting at its element of `xs`, serves for `x`. */
export function pieceAt(xs: number[], x: number, count: number): number {
  let low = 0;
  for (let high = xs.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (xs[middle] < x) low = middle + 1;
    else high = middle;
  }
  return Math.max(0, Math.min(xs[low] == x ? low : low - 1, count - 1));
}
