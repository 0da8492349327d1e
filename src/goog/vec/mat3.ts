/**
 * @fileoverview 3×3 matrices in any kind of array, column by column. A result goes into the
 * parameter `out`. Where a program mixes kinds, `mat3f` and `mat3d` are faster.
 * @provide goog.vec.Mat3
 */

import {setDiagonalValues, setFromArray, transpose} from './_mat3-elements.js';
import type {AnyType} from './vec.js';

export * from './_mat3-algebra.js';
export * from './_mat3-elements.js';
export * from './_mat3-transforms.js';
export type {AnyType, ArrayType as Mat3Like, Float32, Float64, Number} from './vec.js';
export {createFloat32FromArray as cloneFloat32, createFloat64FromArray as cloneFloat64};
// Older names, from when there was one precision.
export {
  createFloat32 as create,
  createFloat32FromArray as clone,
  createFloat32FromArray as createFromArray,
  createFloat32FromValues as createFromValues,
  createFloat32Identity as createIdentity,
};

/** An older name of `Float32`. */
export type Type = Float32Array;

/** A new matrix of zeros, as a plain array. */
export function createNumber(): number[] {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0];
}

/** A new matrix that changes nothing, as a plain array. */
export function createNumberIdentity(): number[] {
  return setDiagonalValues(createNumber(), 1, 1, 1);
}

/** A new matrix of zeros. */
export function createFloat32(): Float32Array {
  return new Float32Array(9);
}

/** A new matrix that changes nothing. */
export function createFloat32Identity(): Float32Array {
  return setDiagonalValues(createFloat32(), 1, 1, 1);
}

/** A new matrix of 9 elements, column by column. */
export function createFloat32FromValues(...elements: number[]): Float32Array {
  return setFromArray(createFloat32(), elements);
}

/** A copy. */
export function createFloat32FromArray(from: AnyType): Float32Array {
  return setFromArray(createFloat32(), from);
}

/** A new matrix of zeros. */
export function createFloat64(): Float64Array {
  return new Float64Array(9);
}

/** A new matrix that changes nothing. */
export function createFloat64Identity(): Float64Array {
  return setDiagonalValues(createFloat64(), 1, 1, 1);
}

/** A new matrix of 9 elements, column by column. */
export function createFloat64FromValues(...elements: number[]): Float64Array {
  return setFromArray(createFloat64(), elements);
}

/** A copy. */
export function createFloat64FromArray(from: AnyType): Float64Array {
  return setFromArray(createFloat64(), from);
}

/** Copies elements that are listed row by row into `out`. */
export function setFromRowMajorArray<T extends AnyType>(out: T, rows: AnyType): T {
  return transpose(rows, out);
}
