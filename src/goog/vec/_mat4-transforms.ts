/**
 * @fileoverview 4×4 matrices that move, scale and rotate. Angles are in radians. `make…` overwrites
 * a matrix; the others multiply one on the right, so that the new step applies to a point first.
 * @copied
 */

import {makeIdentity, setFromValues} from './_mat4-elements.js';
import {
  eulerOf,
  frame,
  putAxisAngle,
  putEuler,
  putPlaneTurn,
  turnAbout,
  turnInPlane,
} from './_rotations.js';
import type {AnyType} from './vec.js';

/** Makes the matrix that moves a point. */
export function makeTranslate<T extends AnyType>(out: T, x: number, y: number, z: number): T {
  return setFromValues(out, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1);
}

/** Makes the matrix that scales each axis. */
export function makeScale<T extends AnyType>(out: T, x: number, y: number, z: number): T {
  return setFromValues(out, x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1);
}

/** Makes the rotation about a unit vector. */
export function makeRotate<T extends AnyType>(
  out: T,
  angle: number,
  x: number,
  y: number,
  z: number,
): T {
  return frame(putAxisAngle(out, 4, angle, x, y, z), 0, 0, 0);
}

/** Makes the rotation about the x axis. */
export function makeRotateX<T extends AnyType>(out: T, angle: number): T {
  return putPlaneTurn(makeIdentity(out), 4, 1, 2, angle);
}

/** Makes the rotation about the y axis. */
export function makeRotateY<T extends AnyType>(out: T, angle: number): T {
  return putPlaneTurn(makeIdentity(out), 4, 2, 0, angle);
}

/** Makes the rotation about the z axis. */
export function makeRotateZ<T extends AnyType>(out: T, angle: number): T {
  return putPlaneTurn(makeIdentity(out), 4, 0, 1, angle);
}

/** Makes the product of rotations about z, x and z, in that order. */
export function makeEulerZXZ<T extends AnyType>(
  out: T,
  first: number,
  second: number,
  third: number,
): T {
  return frame(putEuler(out, 4, first, second, third), 0, 0, 0);
}

/** Finds the angles for `makeEulerZXZ`. The outer ones are below 2π, and the middle one is up to π, or down to -π. */
export function toEulerZXZ<T extends AnyType>(m: AnyType, out: T, middleIsNegative?: boolean): T {
  return eulerOf(m, 4, middleIsNegative ? -1 : 1, out);
}

/** Adds a rotation about a unit vector. */
export function rotate<T extends AnyType>(m: T, angle: number, x: number, y: number, z: number): T {
  return turnAbout(m, 4, angle, x, y, z);
}

/** Adds a rotation about the x axis. */
export function rotateX<T extends AnyType>(m: T, angle: number): T {
  return turnInPlane(m, 4, 1, 2, angle);
}

/** Adds a rotation about the y axis. */
export function rotateY<T extends AnyType>(m: T, angle: number): T {
  return turnInPlane(m, 4, 2, 0, angle);
}

/** Adds a rotation about the z axis. */
export function rotateZ<T extends AnyType>(m: T, angle: number): T {
  return turnInPlane(m, 4, 0, 1, angle);
}

/** Adds a move. */
export function translate<T extends AnyType>(m: T, x: number, y: number, z: number): T {
  m[12] += m[0] * x + m[4] * y + m[8] * z;
  m[13] += m[1] * x + m[5] * y + m[9] * z;
  m[14] += m[2] * x + m[6] * y + m[10] * z;
  m[15] += m[3] * x + m[7] * y + m[11] * z;
  return m;
}

/** Adds a scaling of each axis. */
// prettier-ignore
export function scale<T extends AnyType>(m: T, x: number, y: number, z: number): T {
  m[0] *= x; m[1] *= x; m[2] *= x; m[3] *= x;
  m[4] *= y; m[5] *= y; m[6] *= y; m[7] *= y;
  m[8] *= z; m[9] *= z; m[10] *= z; m[11] *= z;
  return m;
}

/** Copies where the origin goes into `out`. */
export function getTranslation<T extends AnyType>(m: AnyType, out: T): T {
  out[0] = m[12];
  out[1] = m[13];
  out[2] = m[14];
  return out;
}
