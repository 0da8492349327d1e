/**
 * @fileoverview What `vec4f` and `vec4d` have, and `Vec4` lacks.
 * @copied
 */

import {setFromValues} from './_vec4.js';
import type {AnyType} from './vec.js';

/** Copies a vector of 32-bit floats into `out`. */
export function setFromVec4f<T extends AnyType>(out: T, from: Float32Array): T {
  return setFromValues(out, from[0], from[1], from[2], from[3]);
}

/** Copies a vector of 64-bit floats into `out`. */
export function setFromVec4d<T extends AnyType>(out: T, from: Float64Array): T {
  return setFromValues(out, from[0], from[1], from[2], from[3]);
}
