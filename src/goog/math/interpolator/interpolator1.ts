/**
 * @fileoverview What the interpolators of one variable offer.
 * @provide goog.math.interpolator.Interpolator1 = Interpolator1
 */

/**
 * A function that passes through given points.
 * @closure interface
 */
export interface Interpolator1 {
  /** Sets the points. `xs` must be strictly increasing, and as long as `ys`. */
  setData(xs: number[], ys: number[]): void;
  /** The y at `x`, also beyond the points. NaN if there are none. */
  interpolate(x: number): number;
  /** An interpolator through the same points with x and y exchanged. The ys must be strictly increasing. */
  getInverse(): Interpolator1;
}
