/**
 * @fileoverview Vectors of 2 numbers in any kind of array. A result goes into the parameter `out`.
 * Where a program mixes kinds, `vec2f` and `vec2d` are faster.
 * @provide goog.vec.Vec2
 */

import {scale, setFromArray, setFromValues} from './_vec2.js';
import type {AnyType} from './vec.js';

export * from './_vec2.js';
export type {AnyType, Float32, Float64, Number} from './vec.js';
export {createFloat32FromArray as cloneFloat32, createFloat64FromArray as cloneFloat64};

/** A new vector of zeros, as a plain array. */
export function createNumber(): number[] {
  return [0, 0];
}

/** A new vector of zeros. */
export function createFloat32(): Float32Array {
  return new Float32Array(2);
}

/** A new vector with these components. */
export function createFloat32FromValues(x: number, y: number): Float32Array {
  return setFromValues(createFloat32(), x, y);
}

/** A copy. */
export function createFloat32FromArray(from: AnyType): Float32Array {
  return setFromArray(createFloat32(), from);
}

/** A new vector of zeros. */
export function createFloat64(): Float64Array {
  return new Float64Array(2);
}

/** A new vector with these components. */
export function createFloat64FromValues(x: number, y: number): Float64Array {
  return setFromValues(createFloat64(), x, y);
}

/** A copy. */
export function createFloat64FromArray(from: AnyType): Float64Array {
  return setFromArray(createFloat64(), from);
}

/** The length. Unlike that of `vec2f` and `vec2d`, it does not overflow on the way. */
export function magnitude(a: AnyType): number {
  return Math.hypot(a[0], a[1]);
}

/** Scales to length 1. A zero vector gives NaN. */
export function normalize<T extends AnyType>(a: AnyType, out: T): T {
  return scale(a, 1 / magnitude(a), out);
}
