/**
 * @fileoverview 4×4 matrices in a Float32Array, column by column. A result goes into the parameter `out`.
 * @provide goog.vec.mat4f
 * @provide goog.vec.mat4f.Type
 */

import {lookAt} from './_look-at.js';
import {setDiagonalValues} from './_mat4-elements.js';
import type {AnyType} from './vec.js';

export * from './_mat4-algebra.js';
export * from './_mat4-cameras.js';
export * from './_mat4-elements.js';
export * from './_mat4-transforms.js';
export * from './_mat4-typed.js';

/** A matrix. */
export type Type = Float32Array;

/** A new matrix of zeros. */
export function create(): Type {
  return new Float32Array(16);
}

/** A new matrix that changes nothing. */
export function createIdentity(): Type {
  return setDiagonalValues(create(), 1, 1, 1, 1);
}

/** Makes the view of a camera at `eye` that faces `target`, with its top towards `up`. */
export function makeLookAt<T extends AnyType>(
  out: T,
  eye: AnyType,
  target: AnyType,
  up: AnyType,
): T {
  return lookAt(out, eye, target, up, true);
}
