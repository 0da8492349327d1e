/**
 * @fileoverview Sums, products and inverses of 4×4 matrices. A result goes into `out`, which may be
 * one of the operands. Loops are written out and elements read once, since engines do neither.
 * @copied
 */

import type {AnyType} from './vec.js';

/** `a + b`. */
// prettier-ignore
export function addMat<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  out[0] = a[0] + b[0]; out[1] = a[1] + b[1];
  out[2] = a[2] + b[2]; out[3] = a[3] + b[3];
  out[4] = a[4] + b[4]; out[5] = a[5] + b[5];
  out[6] = a[6] + b[6]; out[7] = a[7] + b[7];
  out[8] = a[8] + b[8]; out[9] = a[9] + b[9];
  out[10] = a[10] + b[10]; out[11] = a[11] + b[11];
  out[12] = a[12] + b[12]; out[13] = a[13] + b[13];
  out[14] = a[14] + b[14]; out[15] = a[15] + b[15];
  return out;
}

/** `a - b`. */
// prettier-ignore
export function subMat<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  out[0] = a[0] - b[0]; out[1] = a[1] - b[1];
  out[2] = a[2] - b[2]; out[3] = a[3] - b[3];
  out[4] = a[4] - b[4]; out[5] = a[5] - b[5];
  out[6] = a[6] - b[6]; out[7] = a[7] - b[7];
  out[8] = a[8] - b[8]; out[9] = a[9] - b[9];
  out[10] = a[10] - b[10]; out[11] = a[11] - b[11];
  out[12] = a[12] - b[12]; out[13] = a[13] - b[13];
  out[14] = a[14] - b[14]; out[15] = a[15] - b[15];
  return out;
}

/** `m * by`. */
// prettier-ignore
export function multScalar<T extends AnyType>(m: AnyType, by: number, out: T): T {
  out[0] = m[0] * by; out[1] = m[1] * by; out[2] = m[2] * by; out[3] = m[3] * by;
  out[4] = m[4] * by; out[5] = m[5] * by; out[6] = m[6] * by; out[7] = m[7] * by;
  out[8] = m[8] * by; out[9] = m[9] * by; out[10] = m[10] * by; out[11] = m[11] * by;
  out[12] = m[12] * by; out[13] = m[13] * by; out[14] = m[14] * by; out[15] = m[15] * by;
  return out;
}

/** `a * b`: the transformation that applies `b`, and then `a`. */
// prettier-ignore
export function multMat<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  const x0 = a[0], y0 = a[1], z0 = a[2], w0 = a[3];
  const x1 = a[4], y1 = a[5], z1 = a[6], w1 = a[7];
  const x2 = a[8], y2 = a[9], z2 = a[10], w2 = a[11];
  const x3 = a[12], y3 = a[13], z3 = a[14], w3 = a[15];
  let x = b[0], y = b[1], z = b[2], w = b[3];
  out[0] = x * x0 + y * x1 + z * x2 + w * x3;
  out[1] = x * y0 + y * y1 + z * y2 + w * y3;
  out[2] = x * z0 + y * z1 + z * z2 + w * z3;
  out[3] = x * w0 + y * w1 + z * w2 + w * w3;
  x = b[4]; y = b[5]; z = b[6]; w = b[7];
  out[4] = x * x0 + y * x1 + z * x2 + w * x3;
  out[5] = x * y0 + y * y1 + z * y2 + w * y3;
  out[6] = x * z0 + y * z1 + z * z2 + w * z3;
  out[7] = x * w0 + y * w1 + z * w2 + w * w3;
  x = b[8]; y = b[9]; z = b[10]; w = b[11];
  out[8] = x * x0 + y * x1 + z * x2 + w * x3;
  out[9] = x * y0 + y * y1 + z * y2 + w * y3;
  out[10] = x * z0 + y * z1 + z * z2 + w * z3;
  out[11] = x * w0 + y * w1 + z * w2 + w * w3;
  x = b[12]; y = b[13]; z = b[14]; w = b[15];
  out[12] = x * x0 + y * x1 + z * x2 + w * x3;
  out[13] = x * y0 + y * y1 + z * y2 + w * y3;
  out[14] = x * z0 + y * z1 + z * z2 + w * z3;
  out[15] = x * w0 + y * w1 + z * w2 + w * w3;
  return out;
}

/** `m * v`. */
// prettier-ignore
export function multVec4<T extends AnyType>(m: AnyType, v: AnyType, out: T): T {
  const x = v[0], y = v[1], z = v[2], w = v[3];
  out[0] = m[0] * x + m[4] * y + m[8] * z + m[12] * w;
  out[1] = m[1] * x + m[5] * y + m[9] * z + m[13] * w;
  out[2] = m[2] * x + m[6] * y + m[10] * z + m[14] * w;
  out[3] = m[3] * x + m[7] * y + m[11] * z + m[15] * w;
  return out;
}

/** Transforms a point, with no perspective. */
// prettier-ignore
export function multVec3<T extends AnyType>(m: AnyType, point: AnyType, out: T): T {
  const x = point[0], y = point[1], z = point[2];
  out[0] = m[0] * x + m[4] * y + m[8] * z + m[12];
  out[1] = m[1] * x + m[5] * y + m[9] * z + m[13];
  out[2] = m[2] * x + m[6] * y + m[10] * z + m[14];
  return out;
}

/** Transforms a point, and divides by its fourth coordinate for perspective. */
// prettier-ignore
export function multVec3Projective<T extends AnyType>(m: AnyType, point: AnyType, out: T): T {
  const x = point[0], y = point[1], z = point[2];
  const by = 1 / (m[3] * x + m[7] * y + m[11] * z + m[15]);
  out[0] = (m[0] * x + m[4] * y + m[8] * z + m[12]) * by;
  out[1] = (m[1] * x + m[5] * y + m[9] * z + m[13]) * by;
  out[2] = (m[2] * x + m[6] * y + m[10] * z + m[14]) * by;
  return out;
}

/** Transforms a direction, on which a translation has no effect. */
// prettier-ignore
export function multVec3NoTranslate<T extends AnyType>(m: AnyType, v: AnyType, out: T): T {
  const x = v[0], y = v[1], z = v[2];
  out[0] = m[0] * x + m[4] * y + m[8] * z;
  out[1] = m[1] * x + m[5] * y + m[9] * z;
  out[2] = m[2] * x + m[6] * y + m[10] * z;
  return out;
}

/** The determinant, by Laplace's expansion in the 2×2 minors of the left and right halves. */
// prettier-ignore
export function determinant(m: AnyType): number {
  const x0 = m[0], y0 = m[1], z0 = m[2], w0 = m[3];
  const x1 = m[4], y1 = m[5], z1 = m[6], w1 = m[7];
  const x2 = m[8], y2 = m[9], z2 = m[10], w2 = m[11];
  const x3 = m[12], y3 = m[13], z3 = m[14], w3 = m[15];
  return (
    (x0 * y1 - y0 * x1) * (z2 * w3 - w2 * z3) - (x0 * z1 - z0 * x1) * (y2 * w3 - w2 * y3) +
    (x0 * w1 - w0 * x1) * (y2 * z3 - z2 * y3) + (y0 * z1 - z0 * y1) * (x2 * w3 - w2 * x3) -
    (y0 * w1 - w0 * y1) * (x2 * z3 - z2 * x3) + (z0 * w1 - w0 * z1) * (x2 * y3 - y2 * x3)
  );
}

/** Puts the inverse into `out`. If there is none, this leaves `out` alone and returns false. */
// prettier-ignore
export function invert(m: AnyType, out: AnyType): boolean {
  const x0 = m[0], y0 = m[1], z0 = m[2], w0 = m[3];
  const x1 = m[4], y1 = m[5], z1 = m[6], w1 = m[7];
  const x2 = m[8], y2 = m[9], z2 = m[10], w2 = m[11];
  const x3 = m[12], y3 = m[13], z3 = m[14], w3 = m[15];
  // The minors of the left half, and in capitals of the right, named by their rows.
  const xy = x0 * y1 - y0 * x1, xz = x0 * z1 - z0 * x1, xw = x0 * w1 - w0 * x1;
  const yz = y0 * z1 - z0 * y1, yw = y0 * w1 - w0 * y1, zw = z0 * w1 - w0 * z1;
  const XY = x2 * y3 - y2 * x3, XZ = x2 * z3 - z2 * x3, XW = x2 * w3 - w2 * x3;
  const YZ = y2 * z3 - z2 * y3, YW = y2 * w3 - w2 * y3, ZW = z2 * w3 - w2 * z3;
  const volume = xy * ZW - xz * YW + xw * YZ + yz * XW - yw * XZ + zw * XY;
  if (volume === 0) return false;
  const by = 1 / volume;
  out[0] = (y1 * ZW - z1 * YW + w1 * YZ) * by;
  out[1] = (z0 * YW - y0 * ZW - w0 * YZ) * by;
  out[2] = (y3 * zw - z3 * yw + w3 * yz) * by;
  out[3] = (z2 * yw - y2 * zw - w2 * yz) * by;
  out[4] = (z1 * XW - x1 * ZW - w1 * XZ) * by;
  out[5] = (x0 * ZW - z0 * XW + w0 * XZ) * by;
  out[6] = (z3 * xw - x3 * zw - w3 * xz) * by;
  out[7] = (x2 * zw - z2 * xw + w2 * xz) * by;
  out[8] = (x1 * YW - y1 * XW + w1 * XY) * by;
  out[9] = (y0 * XW - x0 * YW - w0 * XY) * by;
  out[10] = (x3 * yw - y3 * xw + w3 * xy) * by;
  out[11] = (y2 * xw - x2 * yw - w2 * xy) * by;
  out[12] = (y1 * XZ - x1 * YZ - z1 * XY) * by;
  out[13] = (x0 * YZ - y0 * XZ + z0 * XY) * by;
  out[14] = (y3 * xz - x3 * yz - z3 * xy) * by;
  out[15] = (x2 * yz - y2 * xz + z2 * xy) * by;
  return true;
}
