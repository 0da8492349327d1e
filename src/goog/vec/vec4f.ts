/**
 * @fileoverview Vectors of 4 numbers in a Float32Array. A result goes into the parameter `out`.
 * @provide goog.vec.vec4f
 * @provide goog.vec.vec4f.Type
 */

import {setFromArray, setFromValues} from './_vec4.js';
import {setFromVec4f} from './_vec4-typed.js';

export * from './_vec4.js';
export * from './_vec4-typed.js';

/** A vector. */
export type Type = Float32Array;

/** A new vector of zeros. */
export function create(): Type {
  return new Float32Array(4);
}

/** A new vector with these components. */
export function createFromValues(x: number, y: number, z: number, w: number): Type {
  return setFromValues(create(), x, y, z, w);
}

/** A new vector with the components of a plain array. */
export function createFromArray(from: number[]): Type {
  return setFromArray(create(), from);
}

/** A copy. */
export function clone(from: Type): Type {
  return setFromVec4f(create(), from);
}
