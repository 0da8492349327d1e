/**
 * @fileoverview Vectors of 3 numbers in a Float64Array. A result goes into the parameter `out`.
 * @provide goog.vec.vec3d
 * @provide goog.vec.vec3d.Type
 */

import {setFromArray, setFromValues} from './_vec3.js';
import {setFromVec3d} from './_vec3-typed.js';

export * from './_vec3.js';
export * from './_vec3-typed.js';

/** A vector. */
export type Type = Float64Array;

/** A new vector of zeros. */
export function create(): Type {
  return new Float64Array(3);
}

/** A new vector with these components. */
export function createFromValues(x: number, y: number, z: number): Type {
  return setFromValues(create(), x, y, z);
}

/** A new vector with the components of a plain array. */
export function createFromArray(from: number[]): Type {
  return setFromArray(create(), from);
}

/** A copy. */
export function clone(from: Type): Type {
  return setFromVec3d(create(), from);
}
