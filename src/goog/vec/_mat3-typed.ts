/**
 * @fileoverview What `mat3f` and `mat3d` have, and `Mat3` lacks.
 * @copied
 */

import {setFromValues} from './_mat3-elements.js';
import type {AnyType} from './vec.js';

/** Copies a matrix of 32-bit floats into `out`. */
export function setFromMat3f<T extends AnyType>(out: T, from: Float32Array): T {
  // prettier-ignore
  return setFromValues(out,
    from[0], from[1], from[2],
    from[3], from[4], from[5],
    from[6], from[7], from[8]);
}

/** Copies a matrix of 64-bit floats into `out`. */
export function setFromMat3d<T extends AnyType>(out: T, from: Float64Array): T {
  // prettier-ignore
  return setFromValues(out,
    from[0], from[1], from[2],
    from[3], from[4], from[5],
    from[6], from[7], from[8]);
}
