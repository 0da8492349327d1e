/**
 * @fileoverview Sums, products and inverses of 3×3 matrices. A result goes into `out`, which may be
 * one of the operands. Loops are written out and elements read once, since engines do neither.
 * @copied
 */

import {setFromValues} from './_mat3-elements.js';
import type {AnyType} from './vec.js';

/** `a + b`. */
// prettier-ignore
export function addMat<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  out[0] = a[0] + b[0]; out[1] = a[1] + b[1]; out[2] = a[2] + b[2];
  out[3] = a[3] + b[3]; out[4] = a[4] + b[4]; out[5] = a[5] + b[5];
  out[6] = a[6] + b[6]; out[7] = a[7] + b[7]; out[8] = a[8] + b[8];
  return out;
}

/** `a - b`. */
// prettier-ignore
export function subMat<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  out[0] = a[0] - b[0]; out[1] = a[1] - b[1]; out[2] = a[2] - b[2];
  out[3] = a[3] - b[3]; out[4] = a[4] - b[4]; out[5] = a[5] - b[5];
  out[6] = a[6] - b[6]; out[7] = a[7] - b[7]; out[8] = a[8] - b[8];
  return out;
}

/** `m * by`. */
// prettier-ignore
export function multScalar<T extends AnyType>(m: AnyType, by: number, out: T): T {
  out[0] = m[0] * by; out[1] = m[1] * by; out[2] = m[2] * by;
  out[3] = m[3] * by; out[4] = m[4] * by; out[5] = m[5] * by;
  out[6] = m[6] * by; out[7] = m[7] * by; out[8] = m[8] * by;
  return out;
}

/** `a * b`: the transformation that applies `b`, and then `a`. */
// prettier-ignore
export function multMat<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  const x0 = a[0], y0 = a[1], z0 = a[2];
  const x1 = a[3], y1 = a[4], z1 = a[5];
  const x2 = a[6], y2 = a[7], z2 = a[8];
  let x = b[0], y = b[1], z = b[2];
  out[0] = x0 * x + x1 * y + x2 * z;
  out[1] = y0 * x + y1 * y + y2 * z;
  out[2] = z0 * x + z1 * y + z2 * z;
  x = b[3]; y = b[4]; z = b[5];
  out[3] = x0 * x + x1 * y + x2 * z;
  out[4] = y0 * x + y1 * y + y2 * z;
  out[5] = z0 * x + z1 * y + z2 * z;
  x = b[6]; y = b[7]; z = b[8];
  out[6] = x0 * x + x1 * y + x2 * z;
  out[7] = y0 * x + y1 * y + y2 * z;
  out[8] = z0 * x + z1 * y + z2 * z;
  return out;
}

/** `m * v`. */
// prettier-ignore
export function multVec3<T extends AnyType>(m: AnyType, v: AnyType, out: T): T {
  const x = v[0], y = v[1], z = v[2];
  out[0] = m[0] * x + m[3] * y + m[6] * z;
  out[1] = m[1] * x + m[4] * y + m[7] * z;
  out[2] = m[2] * x + m[5] * y + m[8] * z;
  return out;
}

/** Puts the inverse into `out`. If there is none, this leaves `out` alone and returns false. */
// prettier-ignore
export function invert(m: AnyType, out: AnyType): boolean {
  const x0 = m[0], y0 = m[1], z0 = m[2];
  const x1 = m[3], y1 = m[4], z1 = m[5];
  const x2 = m[6], y2 = m[7], z2 = m[8];
  // The inverse's columns are the vector products of the rows, over the determinant.
  const yz0 = y1 * z2 - y2 * z1, yz1 = y2 * z0 - y0 * z2, yz2 = y0 * z1 - y1 * z0;
  const volume = x0 * yz0 + x1 * yz1 + x2 * yz2;
  if (volume === 0) return false;
  const by = 1 / volume;
  setFromValues(out,
    yz0 * by, yz1 * by, yz2 * by,
    (z1 * x2 - z2 * x1) * by, (z2 * x0 - z0 * x2) * by, (z0 * x1 - z1 * x0) * by,
    (x1 * y2 - x2 * y1) * by, (x2 * y0 - x0 * y2) * by, (x0 * y1 - x1 * y0) * by);
  return true;
}
