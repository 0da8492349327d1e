/**
 * @fileoverview Vectors of 2 numbers in a Float64Array. A result goes into the parameter `out`.
 * @provide goog.vec.vec2d
 * @provide goog.vec.vec2d.Type
 */

import {setFromArray, setFromValues} from './_vec2.js';
import {setFromVec2d} from './_vec2-typed.js';

export * from './_vec2.js';
export * from './_vec2-typed.js';

/** A vector. */
export type Type = Float64Array;

/** A new vector of zeros. */
export function create(): Type {
  return new Float64Array(2);
}

/** A new vector with these components. */
export function createFromValues(x: number, y: number): Type {
  return setFromValues(create(), x, y);
}

/** A new vector with the components of a plain array. */
export function createFromArray(from: number[]): Type {
  return setFromArray(create(), from);
}

/** A copy. */
export function clone(from: Type): Type {
  return setFromVec2d(create(), from);
}
