/**
 * @fileoverview The kinds of array that hold vectors, matrices and quaternions.
 * @provide goog.vec
 * @provide goog.vec.AnyType
 * @provide goog.vec.ArrayType
 * @provide goog.vec.Float32
 * @provide goog.vec.Float64
 * @provide goog.vec.Number
 */

/** 32-bit floats, as WebGL takes them. */
export type Float32 = Float32Array;

/** 64-bit floats. */
export type Float64 = Float64Array;

/** A plain array. */
export type Number = number[];

/** Any of the three. */
export type AnyType = Float32Array | Float64Array | number[];

/** An older form of `AnyType`, with no 64-bit floats. */
export type ArrayType = Float32Array | number[];

/** Differences below this count as rounding. */
export const EPSILON: number = 1e-6;
