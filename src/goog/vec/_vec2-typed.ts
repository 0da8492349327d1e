/**
 * @fileoverview What `vec2f` and `vec2d` have, and `Vec2` lacks.
 * @copied
 */

import {magnitudeSquared, scale, setFromValues} from './_vec2.js';
import type {AnyType} from './vec.js';

/** Copies a vector of 32-bit floats into `out`. */
export function setFromVec2f<T extends AnyType>(out: T, from: Float32Array): T {
  return setFromValues(out, from[0], from[1]);
}

/** Copies a vector of 64-bit floats into `out`. */
export function setFromVec2d<T extends AnyType>(out: T, from: Float64Array): T {
  return setFromValues(out, from[0], from[1]);
}

/** Multiplies each component of `a` by that of `b`. */
export function componentMultiply<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  out[0] = a[0] * b[0];
  out[1] = a[1] * b[1];
  return out;
}

/** Divides each component of `a` by that of `b`. */
export function componentDivide<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  out[0] = a[0] / b[0];
  out[1] = a[1] / b[1];
  return out;
}

/** The length. */
export function magnitude(a: AnyType): number {
  return Math.sqrt(magnitudeSquared(a));
}

/** Scales to length 1. A zero vector gives NaN. */
export function normalize<T extends AnyType>(a: AnyType, out: T): T {
  return scale(a, 1 / magnitude(a), out);
}
