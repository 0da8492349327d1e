/**
 * @fileoverview 3×3 matrices in a Float64Array, column by column. A result goes into the parameter `out`.
 * @provide goog.vec.mat3d
 * @provide goog.vec.mat3d.Type
 */

import {setDiagonalValues} from './_mat3-elements.js';

export * from './_mat3-algebra.js';
export * from './_mat3-elements.js';
export * from './_mat3-transforms.js';
export * from './_mat3-typed.js';

/** A matrix. */
export type Type = Float64Array;

/** A new matrix of zeros. */
export function create(): Type {
  return new Float64Array(9);
}

/** A new matrix that changes nothing. */
export function createIdentity(): Type {
  return setDiagonalValues(create(), 1, 1, 1);
}
