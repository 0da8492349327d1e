/**
 * @fileoverview Vectors of 4 numbers in any kind of array. A result goes into the parameter `out`.
 * Where a program mixes kinds, `vec4f` and `vec4d` are faster.
 * @provide goog.vec.Vec4
 */

import {setFromArray, setFromValues} from './_vec4.js';
import type {AnyType} from './vec.js';

export * from './_vec4.js';
export type {AnyType, Float32, Float64, Number, ArrayType as Vec4Like} from './vec.js';
export {createFloat32FromArray as cloneFloat32, createFloat64FromArray as cloneFloat64};
// Older names, from when there was one precision.
export {
  createFloat32 as create,
  createFloat32FromArray as clone,
  createFloat32FromArray as createFromArray,
  createFloat32FromValues as createFromValues,
};

/** An older name of `Float32`. */
export type Type = Float32Array;

/** A new vector of zeros, as a plain array. */
export function createNumber(): number[] {
  return [0, 0, 0, 0];
}

/** A new vector of zeros. */
export function createFloat32(): Float32Array {
  return new Float32Array(4);
}

/** A new vector with these components. */
export function createFloat32FromValues(x: number, y: number, z: number, w: number): Float32Array {
  return setFromValues(createFloat32(), x, y, z, w);
}

/** A copy. */
export function createFloat32FromArray(from: AnyType): Float32Array {
  return setFromArray(createFloat32(), from);
}

/** A new vector of zeros. */
export function createFloat64(): Float64Array {
  return new Float64Array(4);
}

/** A new vector with these components. */
export function createFloat64FromValues(x: number, y: number, z: number, w: number): Float64Array {
  return setFromValues(createFloat64(), x, y, z, w);
}

/** A copy. */
export function createFloat64FromArray(from: AnyType): Float64Array {
  return setFromArray(createFloat64(), from);
}
