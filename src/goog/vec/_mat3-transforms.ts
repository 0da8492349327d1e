/**
 * @fileoverview 3×3 matrices that move, scale and rotate. Angles are in radians. `make…` overwrites
 * a matrix; the others multiply one on the right, so that the new step applies to a point first.
 * @copied
 */

import {makeIdentity, setFromValues} from './_mat3-elements.js';
import {
  eulerOf,
  putAxisAngle,
  putEuler,
  putPlaneTurn,
  turnAbout,
  turnInPlane,
} from './_rotations.js';
import type {AnyType} from './vec.js';

/** Makes the matrix that moves a point of the plane. */
export function makeTranslate<T extends AnyType>(out: T, x: number, y: number): T {
  return setFromValues(out, 1, 0, 0, 0, 1, 0, x, y, 1);
}

/** Makes the matrix that scales each axis. */
export function makeScale<T extends AnyType>(out: T, x: number, y: number, z: number): T {
  return setFromValues(out, x, 0, 0, 0, y, 0, 0, 0, z);
}

/** Makes the rotation about a unit vector. */
export function makeRotate<T extends AnyType>(
  out: T,
  angle: number,
  x: number,
  y: number,
  z: number,
): T {
  return putAxisAngle(out, 3, angle, x, y, z);
}

/** Makes the rotation about the x axis. */
export function makeRotateX<T extends AnyType>(out: T, angle: number): T {
  return putPlaneTurn(makeIdentity(out), 3, 1, 2, angle);
}

/** Makes the rotation about the y axis. */
export function makeRotateY<T extends AnyType>(out: T, angle: number): T {
  return putPlaneTurn(makeIdentity(out), 3, 2, 0, angle);
}

/** Makes the rotation about the z axis. */
export function makeRotateZ<T extends AnyType>(out: T, angle: number): T {
  return putPlaneTurn(makeIdentity(out), 3, 0, 1, angle);
}

/** Makes the product of rotations about z, x and z, in that order. */
export function makeEulerZXZ<T extends AnyType>(
  out: T,
  first: number,
  second: number,
  third: number,
): T {
  return putEuler(out, 3, first, second, third);
}

/** Finds the angles for `makeEulerZXZ`. The outer ones are below 2π, and the middle one is up to π, or down to -π. */
export function toEulerZXZ<T extends AnyType>(m: AnyType, out: T, middleIsNegative?: boolean): T {
  return eulerOf(m, 3, middleIsNegative ? -1 : 1, out);
}

/** Adds a rotation about a unit vector. */
export function rotate<T extends AnyType>(m: T, angle: number, x: number, y: number, z: number): T {
  return turnAbout(m, 3, angle, x, y, z);
}

/** Adds a rotation about the x axis. */
export function rotateX<T extends AnyType>(m: T, angle: number): T {
  return turnInPlane(m, 3, 1, 2, angle);
}

/** Adds a rotation about the y axis. */
export function rotateY<T extends AnyType>(m: T, angle: number): T {
  return turnInPlane(m, 3, 2, 0, angle);
}

/** Adds a rotation about the z axis. */
export function rotateZ<T extends AnyType>(m: T, angle: number): T {
  return turnInPlane(m, 3, 0, 1, angle);
}
