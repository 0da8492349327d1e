/**
 * @fileoverview Arithmetic on vectors of 3 numbers. A result goes into `out`, which is returned, and
 * which may be one of the operands.
 * @copied
 */

import type {AnyType} from './vec.js';

/** Sets the components of `out`. */
export function setFromValues<T extends AnyType>(out: T, x: number, y: number, z: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return out;
}

/** Copies `from` into `out`. */
export function setFromArray<T extends AnyType>(out: T, from: AnyType): T {
  out[0] = from[0];
  out[1] = from[1];
  out[2] = from[2];
  return out;
}

/** `a + b`. */
export function add<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
  return out;
}

/** `a - b`. */
export function subtract<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  out[2] = a[2] - b[2];
  return out;
}

/** `-a`. */
export function negate<T extends AnyType>(a: AnyType, out: T): T {
  out[0] = -a[0];
  out[1] = -a[1];
  out[2] = -a[2];
  return out;
}

/** Drops the sign of each component. */
export function abs<T extends AnyType>(a: AnyType, out: T): T {
  out[0] = Math.abs(a[0]);
  out[1] = Math.abs(a[1]);
  out[2] = Math.abs(a[2]);
  return out;
}

/** `a * factor`. */
export function scale<T extends AnyType>(a: AnyType, factor: number, out: T): T {
  out[0] = a[0] * factor;
  out[1] = a[1] * factor;
  out[2] = a[2] * factor;
  return out;
}

/** The scalar product. */
export function dot(a: AnyType, b: AnyType): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** The square of the length. */
export function magnitudeSquared(a: AnyType): number {
  return a[0] * a[0] + a[1] * a[1] + a[2] * a[2];
}

/** The length. */
export function magnitude(a: AnyType): number {
  return Math.sqrt(magnitudeSquared(a));
}

/** Scales to length 1. A zero vector gives NaN. */
export function normalize<T extends AnyType>(a: AnyType, out: T): T {
  return scale(a, 1 / magnitude(a), out);
}

/** The vector product. */
// prettier-ignore
export function cross<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  const ax = a[0], ay = a[1], az = a[2], bx = b[0], by = b[1], bz = b[2];
  return setFromValues(out, ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx);
}

/** The square of the distance between two points. */
export function distanceSquared(from: AnyType, to: AnyType): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const dz = to[2] - from[2];
  return dx * dx + dy * dy + dz * dz;
}

/** The distance between two points. */
export function distance(from: AnyType, to: AnyType): number {
  return Math.sqrt(distanceSquared(from, to));
}

/** The unit vector from one point towards another, or zero where they coincide. */
export function direction<T extends AnyType>(from: AnyType, to: AnyType, out: T): T {
  const length = distance(from, to);
  if (!length) return setFromValues(out, 0, 0, 0);
  const factor = 1 / length;
  out[0] = (to[0] - from[0]) * factor;
  out[1] = (to[1] - from[1]) * factor;
  out[2] = (to[2] - from[2]) * factor;
  return out;
}

/** The point that is `a` when `part` is 0, and `b` when it is 1. */
export function lerp<T extends AnyType>(a: AnyType, b: AnyType, part: number, out: T): T {
  out[0] = a[0] + (b[0] - a[0]) * part;
  out[1] = a[1] + (b[1] - a[1]) * part;
  out[2] = a[2] + (b[2] - a[2]) * part;
  return out;
}

/** Raises each component to at least `bound`, or its component. */
export function max<T extends AnyType>(a: AnyType, bound: AnyType | number, out: T): T {
  const isOne = typeof bound === 'number';
  out[0] = Math.max(a[0], isOne ? bound : bound[0]);
  out[1] = Math.max(a[1], isOne ? bound : bound[1]);
  out[2] = Math.max(a[2], isOne ? bound : bound[2]);
  return out;
}

/** Lowers each component to at most `bound`, or its component. */
export function min<T extends AnyType>(a: AnyType, bound: AnyType | number, out: T): T {
  const isOne = typeof bound === 'number';
  out[0] = Math.min(a[0], isOne ? bound : bound[0]);
  out[1] = Math.min(a[1], isOne ? bound : bound[1]);
  out[2] = Math.min(a[2], isOne ? bound : bound[2]);
  return out;
}

/** Tells whether the arrays are equally long, with the same components. */
export function equals(a: AnyType, b: AnyType): boolean {
  return a.length === b.length && a[0] == b[0] && a[1] == b[1] && a[2] == b[2];
}
