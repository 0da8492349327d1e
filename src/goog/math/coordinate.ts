/**
 * @fileoverview A point in the plane.
 * @provide goog.math.Coordinate = Coordinate
 */

import {DEBUG} from '../../base/base.js';
import {angle, toRadians} from './math.js';

function roundWith(point: Coordinate, rounding: (value: number) => number): Coordinate {
  point.x = rounding(point.x);
  point.y = rounding(point.y);
  return point;
}

/** A point. The methods that change it give it back, for chaining. */
export class Coordinate {
  /** The distance from the left. */
  x: number;
  /** The distance from the top. */
  y: number;

  constructor(x: number = 0, y: number = 0) {
    this.x = x;
    this.y = y;
  }

  /** Tells whether both are the same point, or both are null. */
  static equals(p: Coordinate | null, q: Coordinate | null): boolean {
    return p && q ? p == q || (p.x == q.x && p.y == q.y) : p == q;
  }

  /** The Euclidean distance. */
  static distance(p: Coordinate, q: Coordinate): number {
    return Math.sqrt(Coordinate.squaredDistance(p, q));
  }

  /** The square of `distance`, which is cheaper and orders alike. */
  static squaredDistance(p: Coordinate, q: Coordinate): number {
    const across = p.x - q.x;
    const down = p.y - q.y;
    return across * across + down * down;
  }

  /** The distance from the origin. */
  static magnitude(point: Coordinate): number {
    return Math.sqrt(point.x * point.x + point.y * point.y);
  }

  /** The direction from the origin, in degrees in [0, 360). */
  static azimuth(point: Coordinate): number {
    return angle(0, 0, point.x, point.y);
  }

  /** A new point at `p + q`. */
  static sum(p: Coordinate, q: Coordinate): Coordinate {
    return new Coordinate(p.x + q.x, p.y + q.y);
  }

  /** A new point at `p - q`. */
  static difference(p: Coordinate, q: Coordinate): Coordinate {
    return new Coordinate(p.x - q.x, p.y - q.y);
  }

  /** A copy. */
  clone(): Coordinate {
    return new Coordinate(this.x, this.y);
  }

  /** Tells whether `value` is a `Coordinate` at the same place. */
  equals(value: unknown): boolean {
    return value instanceof Coordinate && Coordinate.equals(this, value);
  }

  /** Rounds both parts up. */
  ceil(): Coordinate {
    return roundWith(this, Math.ceil);
  }

  /** Rounds both parts down. */
  floor(): Coordinate {
    return roundWith(this, Math.floor);
  }

  /** Rounds both parts to the nearest integer. */
  round(): Coordinate {
    return roundWith(this, Math.round);
  }

  /** Moves by a `Coordinate`, or by a step along x and an optional one along y. */
  translate(step: number | Coordinate | null, stepY?: number): Coordinate {
    const isPoint = step instanceof Coordinate;
    this.x += isPoint ? (step as Coordinate).x : Number(step);
    if (isPoint) this.y += (step as Coordinate).y;
    else if (typeof stepY === 'number') this.y += stepY;
    return this;
  }

  /** Multiplies both parts by `factor`, or y by `factorY` if there is one. */
  scale(factor: number, factorY?: number): Coordinate {
    this.x *= factor;
    this.y *= typeof factorY === 'number' ? factorY : factor;
    return this;
  }

  /** Turns about `pivot` or the origin, clockwise on a screen. */
  rotateRadians(radians: number, pivot?: Coordinate): void {
    const pivotX = pivot ? pivot.x : 0;
    const pivotY = pivot ? pivot.y : 0;
    const across = this.x - pivotX;
    const down = this.y - pivotY;
    const sine = Math.sin(radians);
    const cosine = Math.cos(radians);
    this.x = across * cosine - down * sine + pivotX;
    this.y = across * sine + down * cosine + pivotY;
  }

  /** Like `rotateRadians`, in degrees. */
  rotateDegrees(degrees: number, pivot?: Coordinate): void {
    this.rotateRadians(toRadians(degrees), pivot);
  }
}

// The compiler cannot tell that a `toString` is unused, so only debug builds have one.
if (DEBUG) {
  Coordinate.prototype.toString = function (this: Coordinate): string {
    return `(${this.x}, ${this.y})`;
  };
}
