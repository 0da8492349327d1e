/**
 * @fileoverview A half-line in space.
 * @provide goog.vec.Ray = Ray
 */

import type {AnyType} from './vec.js';
import * as Vec3 from './vec3.js';

/** A point and a direction, in 64-bit floats. It copies the vectors that it is given. */
export class Ray {
  origin: Float64Array = Vec3.createFloat64();
  dir: Float64Array = Vec3.createFloat64();

  /** Each is zero if left out. */
  constructor(origin?: AnyType, direction?: AnyType) {
    if (origin) this.setOrigin(origin);
    if (direction) this.setDir(direction);
  }

  /** Sets both vectors. */
  set(origin: AnyType, direction: AnyType): void {
    this.setOrigin(origin);
    this.setDir(direction);
  }

  /** Sets where it starts. */
  setOrigin(origin: AnyType): void {
    Vec3.setFromArray(this.origin, origin);
  }

  /** Sets where it points. The vector is not normalized. */
  setDir(direction: AnyType): void {
    Vec3.setFromArray(this.dir, direction);
  }

  /** Tells whether both vectors are exactly those of `ray`. */
  equals(ray: Ray | null): boolean {
    return !!ray && Vec3.equals(ray.dir, this.dir) && Vec3.equals(ray.origin, this.origin);
  }
}
