/**
 * @fileoverview A point in space.
 * @provide goog.math.Coordinate3 = Coordinate3
 */

import {DEBUG} from '../../base/base.js';

/** A point with three parts. */
export class Coordinate3 {
  /** The first part. */
  x: number;
  /** The second part. */
  y: number;
  /** The third part. */
  z: number;

  constructor(x: number = 0, y: number = 0, z: number = 0) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** The point with up to three parts. The missing ones are 0. */
  static fromArray(parts: number[] | null): Coordinate3 {
    if (parts!.length > 3)
      throw new Error('Conversion from an array requires an array of length 3');
    return new Coordinate3(parts![0], parts![1], parts![2]);
  }

  /** Tells whether both are the same point, or both are null. */
  static equals(p: Coordinate3 | null, q: Coordinate3 | null): boolean {
    return p && q ? p == q || (p.x == q.x && p.y == q.y && p.z == q.z) : p == q;
  }

  /** The Euclidean distance. */
  static distance(p: Coordinate3 | null, q: Coordinate3 | null): number {
    return Math.sqrt(Coordinate3.squaredDistance(p, q));
  }

  /** The square of `distance`, which is cheaper and orders alike. */
  static squaredDistance(p: Coordinate3 | null, q: Coordinate3 | null): number {
    const {x, y, z} = Coordinate3.difference(p, q);
    return x * x + y * y + z * z;
  }

  /** A new point at `p - q`. */
  static difference(p: Coordinate3 | null, q: Coordinate3 | null): Coordinate3 {
    return new Coordinate3(p!.x - q!.x, p!.y - q!.y, p!.z - q!.z);
  }

  /** A copy. */
  clone(): Coordinate3 {
    return new Coordinate3(this.x, this.y, this.z);
  }

  /** `[x, y, z]`. */
  toArray(): number[] {
    return [this.x, this.y, this.z];
  }
}

if (DEBUG) {
  Coordinate3.prototype.toString = function (this: Coordinate3): string {
    return `(${this.x}, ${this.y}, ${this.z})`;
  };
}
