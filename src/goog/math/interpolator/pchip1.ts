/**
 * @fileoverview Interpolation by cubics that keep the shape of the data.
 * @provide goog.math.interpolator.Pchip1 = Pchip1
 */

import {sign} from '../math.js';
import {Spline1} from './spline1.js';

/** The derivative of the parabola through the three outer points, held back from overshooting. */
function atEnd(width: number, nextWidth: number, slope: number, nextSlope: number): number {
  const estimate = ((2 * width + nextWidth) * slope - width * nextSlope) / (width + nextWidth);
  if (sign(estimate) != sign(slope)) return 0;
  // Only a turn in the data can make it this steep.
  return Math.abs(estimate) > 3 * Math.abs(slope) ? 3 * slope : estimate;
}

/** A weighted harmonic mean of the slopes on both sides, or 0 at a peak or a trough. */
function between(width: number, nextWidth: number, slope: number, nextSlope: number): number {
  if (sign(slope) * sign(nextSlope) <= 0) return 0;
  const weight = 2 * nextWidth + width;
  const nextWeight = nextWidth + 2 * width;
  return (weight + nextWeight) / (weight / slope + nextWeight / nextSlope);
}

/**
 * From four points on, rises and falls only where the data does (Fritsch and Butland, 1984).
 * Only its first derivative is continuous.
 * @final
 */
export class Pchip1 extends Spline1 {
  constructor() {
    super();
  }

  protected override computeDerivatives(
    widths: number[] | null,
    slopes: number[] | null,
  ): number[] {
    const h = widths!;
    const s = slopes!;
    const last = h.length - 1;
    return h
      .map((width, at) =>
        at ? between(h[at - 1], width, s[at - 1], s[at]) : atEnd(width, h[1], s[0], s[1]),
      )
      .concat(atEnd(h[last], h[last - 1], s[last], s[last - 1]));
  }
}
