/**
 * @fileoverview Vectors of 3 numbers in a Float32Array. A result goes into the parameter `out`.
 * @provide goog.vec.vec3f
 * @provide goog.vec.vec3f.Type
 */

import {setFromArray, setFromValues} from './_vec3.js';
import {setFromVec3f} from './_vec3-typed.js';

export * from './_vec3.js';
export * from './_vec3-typed.js';

/** A vector. */
export type Type = Float32Array;

/** A new vector of zeros. */
export function create(): Type {
  return new Float32Array(3);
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
  return setFromVec3f(create(), from);
}
