/**
 * @fileoverview Quaternions, as arrays of x, y, z and w. A result goes into the parameter `out`, which
 * may be one of the operands. Angles are in radians.
 * @provide goog.vec.Quaternion
 * @provide goog.vec.Quaternion.AnyType
 */

import {frame, putQuaternion} from './_rotations.js';
import {EPSILON} from './vec.js';
import type {AnyType} from './vec.js';
import * as Vec3 from './vec3.js';
import * as Vec4 from './vec4.js';

export type {AnyType, Float32, Float64, Number} from './vec.js';
export {
  add,
  cloneFloat32,
  cloneFloat64,
  createFloat32,
  createFloat32FromArray,
  createFloat32FromValues,
  createFloat64,
  createFloat64FromArray,
  createFloat64FromValues,
  createNumber,
  dot,
  lerp as nlerp,
  magnitude,
  magnitudeSquared,
  negate,
  normalize,
  scale,
  setFromArray,
  setFromValues,
} from './vec4.js';

/** A new quaternion that does not rotate. */
export function createIdentityFloat32(): Float32Array {
  return makeIdentity(Vec4.createFloat32());
}

/** A new quaternion that does not rotate. */
export function createIdentityFloat64(): Float64Array {
  return makeIdentity(Vec4.createFloat64());
}

/** Makes the quaternion that does not rotate. */
export function makeIdentity<T extends AnyType>(out: T): T {
  return Vec4.setFromValues(out, 0, 0, 0, 1);
}

/** Negates x, y and z. For a unit quaternion, that is the inverse. */
export function conjugate<T extends AnyType>(q: AnyType, out: T): T {
  return Vec4.setFromValues(out, -q[0], -q[1], -q[2], q[3]);
}

/** The inverse, or zero for zero. */
export function invert<T extends AnyType>(q: AnyType, out: T): T {
  const square = Vec4.magnitudeSquared(q);
  const by = square ? 1 / square : 0;
  return Vec4.setFromValues(out, -q[0] * by, -q[1] * by, -q[2] * by, q[3] * by);
}

/** `a * b`: the rotation by `b`, and then by `a`. */
// prettier-ignore
export function concat<T extends AnyType>(a: AnyType, b: AnyType, out: T): T {
  const ax = a[0], ay = a[1], az = a[2], aw = a[3];
  const bx = b[0], by = b[1], bz = b[2], bw = b[3];
  out[0] = aw * bx + ax * bw + ay * bz - az * by;
  out[1] = aw * by - ax * bz + ay * bw + az * bx;
  out[2] = aw * bz + ax * by - ay * bx + az * bw;
  out[3] = aw * bw - ax * bx - ay * by - az * bz;
  return out;
}

/** Multiplies on the right by a rotation about the x axis. */
// prettier-ignore
export function rotateX<T extends AnyType>(q: AnyType, angle: number, out: T): T {
  const c = Math.cos(angle / 2), s = Math.sin(angle / 2);
  return Vec4.setFromValues(out,
    c * q[0] + s * q[3], c * q[1] + s * q[2], c * q[2] - s * q[1], c * q[3] - s * q[0]);
}

/** Multiplies on the right by a rotation about the y axis. */
// prettier-ignore
export function rotateY<T extends AnyType>(q: AnyType, angle: number, out: T): T {
  const c = Math.cos(angle / 2), s = Math.sin(angle / 2);
  return Vec4.setFromValues(out,
    c * q[0] - s * q[2], c * q[1] + s * q[3], c * q[2] + s * q[0], c * q[3] - s * q[1]);
}

/** Multiplies on the right by a rotation about the z axis. */
// prettier-ignore
export function rotateZ<T extends AnyType>(q: AnyType, angle: number, out: T): T {
  const c = Math.cos(angle / 2), s = Math.sin(angle / 2);
  return Vec4.setFromValues(out,
    c * q[0] + s * q[1], c * q[1] - s * q[0], c * q[2] + s * q[3], c * q[3] - s * q[2]);
}

/** Rotates a vector of 3 numbers by a unit quaternion. */
// prettier-ignore
export function transformVec<T extends AnyType>(v: AnyType, q: AnyType, out: T): T {
  const x = q[0], y = q[1], z = q[2], w = q[3];
  const vx = v[0], vy = v[1], vz = v[2];
  // p is q * v, which is then multiplied by q's conjugate.
  const px = w * vx + y * vz - z * vy;
  const py = w * vy + z * vx - x * vz;
  const pz = w * vz + x * vy - y * vx;
  const pw = -x * vx - y * vy - z * vz;
  out[0] = px * w - pw * x - py * z + pz * y;
  out[1] = py * w - pw * y - pz * x + px * z;
  out[2] = pz * w - pw * z - px * y + py * x;
  return out;
}

/** Turns from the unit quaternion `a` to `b` the short way, at an even rate as `part` goes from 0 to 1. */
export function slerp<T extends AnyType>(a: AnyType, b: AnyType, part: number, out: T): T {
  const cosine = Vec4.dot(a, b);
  const angle = Math.acos(Math.min(Math.abs(cosine), 1));
  if (angle <= EPSILON) return Vec4.setFromArray(out, b);
  const by = 1 / Math.sin(angle);
  const ofA = Math.sin((1 - part) * angle) * by;
  const ofB = Math.sin(part * angle) * (cosine < 0 ? -by : by);
  out[0] = a[0] * ofA + b[0] * ofB;
  out[1] = a[1] * ofA + b[1] * ofB;
  out[2] = a[2] * ofA + b[2] * ofB;
  out[3] = a[3] * ofA + b[3] * ofB;
  return out;
}

/** Makes the rotation about `axis`, which may have any length but 0. */
export function fromAngleAxis<T extends AnyType>(angle: number, axis: AnyType, out: T): T {
  Vec3.scale(Vec3.normalize(axis, out), Math.sin(angle / 2), out);
  out[3] = Math.cos(angle / 2);
  return Vec4.normalize(out, out);
}

/** Gives the angle of a unit quaternion, from -π to π, and puts its axis into `axis`: x if it has none. */
export function toAngleAxis(q: AnyType, axis: AnyType): number {
  const sine = Vec3.magnitude(q);
  // Near 1, the cosine has lost the digits that tell the angle.
  const half = 1 - q[3] * q[3] < EPSILON ? Math.atan2(sine, q[3]) : Math.acos(q[3]);
  // What is left of a whole turn is rounding, and has no direction.
  if (sine < 1e-15) Vec3.setFromValues(axis, 1, 0, 0);
  else Vec3.normalize(Vec3.setFromArray(axis, q), axis);
  return 2 * (half > Math.PI / 2 ? half - Math.PI : half);
}

/** Makes the quaternion of a 3×3 rotation matrix. Its w is not negative. */
export function fromRotationMatrix3<T extends AnyType>(m: AnyType, out: T): T {
  return fromMatrix(m, 3, out);
}

/** Makes the quaternion of a 4×4 rotation matrix. Its w is not negative. */
export function fromRotationMatrix4<T extends AnyType>(m: AnyType, out: T): T {
  return fromMatrix(m, 4, out);
}

/** Makes the 3×3 matrix of a unit quaternion. */
export function toRotationMatrix3<T extends AnyType>(q: AnyType, out: T): T {
  return putQuaternion(out, 3, q, 1, 1, 1);
}

/** Makes the 4×4 matrix of a unit quaternion. */
export function toRotationMatrix4<T extends AnyType>(q: AnyType, out: T): T {
  return frame(putQuaternion(out, 4, q, 1, 1, 1), 0, 0, 0);
}

/** Shoemake's method: the diagonal gives one large component, by which the others can safely be divided. */
function fromMatrix<T extends AnyType>(m: AnyType, size: number, out: T): T {
  const down = size + 1;
  const trace = m[0] + m[down] + m[2 * down];
  if (trace > 0) {
    const twice = Math.sqrt(1 + trace);
    const by = 0.5 / twice;
    const x = m[size + 2] - m[2 * size + 1];
    const y = m[2 * size] - m[2];
    return Vec4.setFromValues(out, x * by, y * by, (m[1] - m[size]) * by, twice / 2);
  }
  let top = m[down] > m[0] ? 1 : 0;
  if (m[2 * down] > m[top * down]) top = 2;
  const next = (top + 1) % 3;
  const last = (top + 2) % 3;
  const twice = Math.sqrt(m[top * down] - m[next * down] - m[last * down] + 1);
  const by = 0.5 / twice;
  out[top] = twice / 2;
  out[next] = by * (m[top * size + next] + m[next * size + top]);
  out[last] = by * (m[top * size + last] + m[last * size + top]);
  out[3] = by * (m[next * size + last] - m[last * size + next]);
  return out[3] < 0 ? Vec4.negate(out, out) : out;
}
