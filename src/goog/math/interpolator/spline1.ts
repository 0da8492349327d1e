/**
 * @fileoverview Interpolation by a cubic spline.
 * @provide goog.math.interpolator.Spline1 = Spline1
 */

import {solve} from '../tdma.js';
import {checkPoints, pieceAt} from './_knots.js';
import type {Interpolator1} from './interpolator1.js';

/** The right side of the equation that makes an outer piece and the next one the same cubic. */
function notAKnot(width: number, nextWidth: number, slope: number, nextSlope: number): number {
  const both = width + nextWidth;
  return ((width + 2 * both) * nextWidth * slope + width * width * nextSlope) / both;
}

/**
 * Joins the points by cubics, with two continuous derivatives and not-a-knot ends (de Boor,
 * A Practical Guide to Splines, chapter IV). Up to three points give one polynomial.
 */
export class Spline1 implements Interpolator1 {
  private xs: number[] = [];
  /** For each piece, the coefficients of the powers 0 to 3 of the distance from its start. */
  private pieces: number[][] = [[NaN, 0, 0, 0]];

  setData(xs: number[], ys: number[]): void {
    checkPoints(xs, ys);
    // A plain array, since what a typed one maps to is typed too.
    this.xs = Array.prototype.slice.call(xs);
    const widths = this.xs.slice(1).map((x, at) => x - xs[at]);
    const slopes = widths.map((width, at) => (ys[at + 1] - ys[at]) / width);
    if (widths.length < 3) {
      const bend = widths.length == 2 ? (slopes[1] - slopes[0]) / (widths[0] + widths[1]) : 0;
      this.pieces = [
        [xs.length ? ys[0] : NaN, widths.length ? slopes[0] - bend * widths[0] : 0, bend, 0],
      ];
      return;
    }
    const tangents = this.computeDerivatives(widths, slopes);
    this.pieces = slopes.map((slope, at) => {
      const entering = tangents[at];
      const leaving = tangents[at + 1];
      const width = widths[at];
      return [
        ys[at],
        entering,
        (3 * slope - 2 * entering - leaving) / width,
        (entering - 2 * slope + leaving) / (width * width),
      ];
    });
  }

  interpolate(x: number): number {
    const at = pieceAt(this.xs, x, this.pieces.length);
    const piece = this.pieces[at];
    const offset = x - this.xs[at];
    const squared = offset * offset;
    return piece[3] * (squared * offset) + piece[2] * squared + piece[1] * offset + piece[0];
  }

  getInverse(): Interpolator1 {
    const inverse = new Spline1();
    inverse.setData(
      this.xs.map((x) => this.interpolate(x)),
      this.xs,
    );
    return inverse;
  }

  /** The derivative at each point, from the width and the slope of each of three or more intervals. */
  protected computeDerivatives(widths: number[] | null, slopes: number[] | null): number[] {
    const h = widths!;
    const s = slopes!;
    const last = h.length - 1;
    const below = h.slice(1).concat(h[last - 1] + h[last]);
    const above = [h[0] + h[1]].concat(h.slice(0, last));
    const diagonal = h.map((width, at) => (at ? 2 * (width + h[at - 1]) : h[1]));
    const right = h.map((width, at) =>
      at ? 3 * (width * s[at - 1] + h[at - 1] * s[at]) : notAKnot(width, h[1], s[0], s[1]),
    );
    diagonal.push(h[last - 1]);
    right.push(notAKnot(h[last], h[last - 1], s[last], s[last - 1]));
    return solve(below, diagonal, above, right);
  }
}
