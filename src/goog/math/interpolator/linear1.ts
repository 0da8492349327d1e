/**
 * @fileoverview Interpolation by straight lines.
 * @provide goog.math.interpolator.Linear1 = Linear1
 */

import {lerp} from '../math.js';
import {checkPoints, pieceAt} from './_knots.js';
import type {Interpolator1} from './interpolator1.js';

/**
 * Joins the points by straight lines. One point gives a constant.
 * @final
 */
export class Linear1 implements Interpolator1 {
  private xs: number[] = [];
  private ys: number[] = [];

  setData(xs: number[], ys: number[]): void {
    checkPoints(xs, ys);
    const isSingle = xs.length == 1;
    this.xs = isSingle ? [xs[0], xs[0] + 1] : xs.slice();
    this.ys = isSingle ? [ys[0], ys[0]] : ys.slice();
  }

  interpolate(x: number): number {
    const xs = this.xs;
    const at = pieceAt(xs, x, xs.length - 1);
    return lerp(this.ys[at], this.ys[at + 1], (x - xs[at]) / (xs[at + 1] - xs[at]));
  }

  getInverse(): Interpolator1 {
    const inverse = new Linear1();
    inverse.setData(this.ys, this.xs);
    return inverse;
  }
}
