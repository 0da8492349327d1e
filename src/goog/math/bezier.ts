/**
 * @fileoverview Cubic Bézier curves. A position `t` on one runs from 0 at its start to 1 at its end.
 * @provide goog.math.Bezier = Bezier
 */

import {Coordinate} from './coordinate.js';
import {clamp, lerp} from './math.js';

/** How near to the wanted x a solution must come. */
const TOLERANCE = 1e-6;
/** Enough steps to halve [0, 1] down to the precision of a double. */
const MAX_STEPS = 60;

// De Casteljau's construction, along one axis.

function quadratic(a: number, b: number, c: number, t: number): number {
  return lerp(lerp(a, b, t), lerp(b, c, t), t);
}

function cubic(a: number, b: number, c: number, d: number, t: number): number {
  return t == 0 ? a : t == 1 ? d : lerp(quadratic(a, b, c, t), quadratic(b, c, d, t), t);
}

/**
 * A curve from point 0 to point 3, drawn towards points 1 and 2.
 * @final
 */
export class Bezier {
  /** How far the control points are from the ends, in a quarter of the unit circle. */
  static readonly KAPPA: number = 0.5522847498307936;

  /** The x of the start. */
  x0: number;
  /** The y of the start. */
  y0: number;
  /** The x of the first control point. */
  x1: number;
  /** The y of the first control point. */
  y1: number;
  /** The x of the second control point. */
  x2: number;
  /** The y of the second control point. */
  y2: number;
  /** The x of the end. */
  x3: number;
  /** The y of the end. */
  y3: number;

  constructor(
    startX: number,
    startY: number,
    firstX: number,
    firstY: number,
    secondX: number,
    secondY: number,
    endX: number,
    endY: number,
  ) {
    this.x0 = startX;
    this.y0 = startY;
    this.x1 = firstX;
    this.y1 = firstY;
    this.x2 = secondX;
    this.y2 = secondY;
    this.x3 = endX;
    this.y3 = endY;
  }

  /** A copy. */
  clone(): Bezier {
    return new Bezier(this.x0, this.y0, this.x1, this.y1, this.x2, this.y2, this.x3, this.y3);
  }

  /** Tells whether `curve` has the same four points. */
  equals(curve: Bezier | null): boolean {
    const theirs = partsOf(curve!);
    return partsOf(this).every((part, at) => part == theirs[at]);
  }

  /** Makes the curve run the other way. */
  flip(): void {
    const {x0, y0, x1, y1} = this as Bezier;
    this.x0 = this.x3;
    this.y0 = this.y3;
    this.x1 = this.x2;
    this.y1 = this.y2;
    this.x2 = x1;
    this.y2 = y1;
    this.x3 = x0;
    this.y3 = y0;
  }

  /** The x at `t`. */
  getPointX(t: number): number {
    return cubic(this.x0, this.x1, this.x2, this.x3, t);
  }

  /** The y at `t`. */
  getPointY(t: number): number {
    return cubic(this.y0, this.y1, this.y2, this.y3, t);
  }

  /** The point at `t`. */
  getPoint(t: number): Coordinate {
    return new Coordinate(this.getPointX(t), this.getPointY(t));
  }

  /** Keeps only the part before `t`. */
  subdivideLeft(t: number): void {
    if (t == 1) return;
    this.x3 = this.getPointX(t);
    this.y3 = this.getPointY(t);
    this.x2 = quadratic(this.x0, this.x1, this.x2, t);
    this.y2 = quadratic(this.y0, this.y1, this.y2, t);
    this.x1 = lerp(this.x0, this.x1, t);
    this.y1 = lerp(this.y0, this.y1, t);
  }

  /** Keeps only the part after `t`. */
  subdivideRight(t: number): void {
    this.flip();
    this.subdivideLeft(1 - t);
    this.flip();
  }

  /** Keeps only the part between two positions. */
  subdivide(from: number, to: number): void {
    this.subdivideRight(from);
    if (from != 1) this.subdivideLeft((to - from) / (1 - from));
  }

  /** A position at which the curve is within 1e-6 of `x`, or the nearer end if `x` is not between the ends. */
  solvePositionFromXValue(x: number): number {
    const {x0, x1, x2, x3} = this as Bezier;
    let t = clamp((x - x0) / (x3 - x0), 0, 1);
    // Newton's method, with a halving in place of any step that would leave the bracket.
    for (let step = 0, before = 0, after = 1; t > 0 && t < 1 && step < MAX_STEPS; step++) {
      const error = this.getPointX(t) - x;
      if (Math.abs(error) < TOLERANCE) break;
      if (error * (x3 - x0) < 0) before = t;
      else after = t;
      t -= error / (3 * quadratic(x1 - x0, x2 - x1, x3 - x2, t));
      if (!(t > before && t < after)) t = (before + after) / 2;
    }
    return t;
  }

  /** The y at `solvePositionFromXValue(x)`, as for a CSS timing function. */
  solveYValueFromXValue(x: number): number {
    return this.getPointY(this.solvePositionFromXValue(x));
  }
}

function partsOf(curve: Bezier): number[] {
  return [curve.x0, curve.x1, curve.x2, curve.x3, curve.y0, curve.y1, curve.y2, curve.y3];
}
