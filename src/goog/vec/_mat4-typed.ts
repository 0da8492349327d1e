/**
 * @fileoverview What `mat4f` and `mat4d` have, and `Mat4` lacks.
 * @copied
 */

import {setFromValues} from './_mat4-elements.js';
import {frame, putQuaternion} from './_rotations.js';
import type {AnyType} from './vec.js';

/** Copies a matrix of 32-bit floats into `out`. */
export function setFromMat4f<T extends AnyType>(out: T, from: Float32Array): T {
  // prettier-ignore
  return setFromValues(out,
    from[0], from[1], from[2], from[3],
    from[4], from[5], from[6], from[7],
    from[8], from[9], from[10], from[11],
    from[12], from[13], from[14], from[15]);
}

/** Copies a matrix of 64-bit floats into `out`. */
export function setFromMat4d<T extends AnyType>(out: T, from: Float64Array): T {
  // prettier-ignore
  return setFromValues(out,
    from[0], from[1], from[2], from[3],
    from[4], from[5], from[6], from[7],
    from[8], from[9], from[10], from[11],
    from[12], from[13], from[14], from[15]);
}

/** Makes the matrix that rotates by a unit quaternion, and then moves by `offset`. */
export function makeRotationTranslation<T extends AnyType>(
  out: T,
  rotation: AnyType,
  offset: AnyType,
): T {
  return frame(putQuaternion(out, 4, rotation, 1, 1, 1), offset[0], offset[1], offset[2]);
}

/** Like `makeRotationTranslation`, but it first scales each axis by its factor. */
export function makeRotationTranslationScale<T extends AnyType>(
  out: T,
  rotation: AnyType,
  offset: AnyType,
  factors: AnyType,
): T {
  putQuaternion(out, 4, rotation, factors[0], factors[1], factors[2]);
  return frame(out, offset[0], offset[1], offset[2]);
}

/** Like `makeRotationTranslationScale`, but it scales and rotates about the point `pivot`. */
export function makeRotationTranslationScaleOrigin<T extends AnyType>(
  out: T,
  rotation: AnyType,
  offset: AnyType,
  factors: AnyType,
  pivot: AnyType,
): T {
  putQuaternion(out, 4, rotation, factors[0], factors[1], factors[2]);
  return frame(
    out,
    offset[0] + pivot[0] - (out[0] * pivot[0] + out[4] * pivot[1] + out[8] * pivot[2]),
    offset[1] + pivot[1] - (out[1] * pivot[0] + out[5] * pivot[1] + out[9] * pivot[2]),
    offset[2] + pivot[2] - (out[2] * pivot[0] + out[6] * pivot[1] + out[10] * pivot[2]),
  );
}
