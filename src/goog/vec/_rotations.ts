/**
 * @fileoverview Rotations in the top left 3×3 block of a matrix that has `size` rows, 3 or 4.
 * @copied
 */

import {EPSILON} from './vec.js';
import type {AnyType} from './vec.js';

const TURN = 2 * Math.PI;

/** Completes the block to a 4×4 matrix that also moves by x, y and z. */
export function frame<T extends AnyType>(out: T, x: number, y: number, z: number): T {
  out[3] = out[7] = out[11] = 0;
  out[12] = x;
  out[13] = y;
  out[14] = z;
  out[15] = 1;
  return out;
}

/** Writes the rotation about a unit vector, by Rodrigues' formula. */
export function putAxisAngle<T extends AnyType>(
  out: T,
  size: number,
  angle: number,
  x: number,
  y: number,
  z: number,
): T {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const versine = 1 - cos;
  out[0] = cos + x * x * versine;
  out[1] = x * y * versine + sin * z;
  out[2] = x * z * versine - sin * y;
  out[size] = x * y * versine - sin * z;
  out[size + 1] = cos + y * y * versine;
  out[size + 2] = y * z * versine + sin * x;
  out[2 * size] = x * z * versine + sin * y;
  out[2 * size + 1] = y * z * versine - sin * x;
  out[2 * size + 2] = cos + z * z * versine;
  return out;
}

/** Multiplies `m` on the right by the rotation about a unit vector. */
// prettier-ignore
export function turnAbout<T extends AnyType>(m: T, size: number, angle: number, x: number, y: number, z: number): T {
  const cos = Math.cos(angle), sin = Math.sin(angle), versine = 1 - cos;
  const xx = cos + x * x * versine, yy = cos + y * y * versine, zz = cos + z * z * versine;
  const xy = x * y * versine, xz = x * z * versine, yz = y * z * versine;
  const sx = sin * x, sy = sin * y, sz = sin * z;
  for (let row = 0; row < size; row++) {
    const a = m[row], b = m[size + row], c = m[2 * size + row];
    m[row] = a * xx + b * (xy + sz) + c * (xz - sy);
    m[size + row] = a * (xy - sz) + b * yy + c * (yz + sx);
    m[2 * size + row] = a * (xz + sy) + b * (yz - sx) + c * zz;
  }
  return m;
}

/** Makes an identity matrix the rotation that turns axis number `from` towards axis number `to`. */
export function putPlaneTurn<T extends AnyType>(
  out: T,
  size: number,
  from: number,
  to: number,
  angle: number,
): T {
  const sin = Math.sin(angle);
  out[from * size + from] = out[to * size + to] = Math.cos(angle);
  out[from * size + to] = sin;
  out[to * size + from] = -sin;
  return out;
}

/** Multiplies `m` on the right by the rotation that turns axis number `from` towards axis number `to`. */
export function turnInPlane<T extends AnyType>(
  m: T,
  size: number,
  from: number,
  to: number,
  angle: number,
): T {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  for (let row = 0; row < size; row++) {
    const a = m[from * size + row];
    const b = m[to * size + row];
    m[from * size + row] = a * cos + b * sin;
    m[to * size + row] = b * cos - a * sin;
  }
  return m;
}

/** Writes the rotation of a unit quaternion, with each column multiplied by its factor. */
// prettier-ignore
export function putQuaternion<T extends AnyType>(out: T, size: number, q: AnyType, byX: number, byY: number, byZ: number): T {
  const x = q[0], y = q[1], z = q[2], w = q[3];
  const twoX = x + x, twoY = y + y, twoZ = z + z;
  out[0] = byX * (1 - (y * twoY + z * twoZ));
  out[1] = byX * (x * twoY + w * twoZ);
  out[2] = byX * (x * twoZ - w * twoY);
  out[size] = byY * (x * twoY - w * twoZ);
  out[size + 1] = byY * (1 - (x * twoX + z * twoZ));
  out[size + 2] = byY * (y * twoZ + w * twoX);
  out[2 * size] = byZ * (x * twoZ + w * twoY);
  out[2 * size + 1] = byZ * (y * twoZ - w * twoX);
  out[2 * size + 2] = byZ * (1 - (x * twoX + y * twoY));
  return out;
}

/** Writes the product of rotations about z, x and z. */
// prettier-ignore
export function putEuler<T extends AnyType>(out: T, size: number, a: number, b: number, c: number): T {
  const cosA = Math.cos(a), cosB = Math.cos(b), cosC = Math.cos(c);
  const sinA = Math.sin(a), sinB = Math.sin(b), sinC = Math.sin(c);
  out[0] = cosA * cosC - sinA * cosB * sinC;
  out[1] = sinA * cosC + cosA * cosB * sinC;
  out[2] = sinB * sinC;
  out[size] = -cosA * sinC - cosB * cosC * sinA;
  out[size + 1] = cosA * cosB * cosC - sinA * sinC;
  out[size + 2] = sinB * cosC;
  out[2 * size] = sinA * sinB;
  out[2 * size + 1] = -cosA * sinB;
  out[2 * size + 2] = cosB;
  return out;
}

/** Finds the angles of `putEuler`. Of the two solutions, this takes the one whose middle angle has `sign`. */
export function eulerOf<T extends AnyType>(m: AnyType, size: number, sign: number, out: T): T {
  const tilt = Math.sqrt(m[2] * m[2] + m[size + 2] * m[size + 2]);
  // With no tilt the two turns about z are one, which goes to the last.
  const isTilted = tilt > EPSILON;
  out[0] = isTilted ? Math.atan2(sign * m[2 * size], -sign * m[2 * size + 1]) : 0;
  out[1] = sign * Math.atan2(sign * tilt, m[2 * size + 2]);
  out[2] = isTilted ? Math.atan2(sign * m[2], sign * m[size + 2]) : Math.atan2(m[1], m[0]);
  out[0] = (out[0] + TURN) % TURN;
  out[1] = sign * ((out[1] + TURN) % TURN);
  out[2] = (out[2] + TURN) % TURN;
  return out;
}
