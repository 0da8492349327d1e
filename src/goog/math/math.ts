/**
 * @fileoverview Arithmetic, angles and statistics on plain numbers. Angles are in degrees unless
 * a name says radians, and turn from the x axis towards the y axis: clockwise on a screen.
 * @provide goog.math
 */

import {assert} from '../asserts/asserts.js';

export {longestCommonSubsequence} from './_subsequence.js';
export {average, sampleVariance, standardDeviation, sum} from './_statistics.js';

/** A random integer from 0 up to but not including `limit`. */
export function randomInt(limit: number): number {
  return Math.floor(limit * Math.random());
}

/** A random number from `from` up to but not including `to`. */
export function uniformRandom(from: number, to: number): number {
  return lerp(from, to, Math.random());
}

/** The number between `low` and `high` that is nearest to `value`. */
export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** The remainder that has the sign of `divisor`, where `%` gives it the sign of `dividend`. */
export function modulo(dividend: number, divisor: number): number {
  const rest = dividend % divisor;
  if (!(divisor < 0 ? rest > 0 : rest < 0)) return rest;
  // A tiny rest is lost in the sum, which then is a whole turn.
  const wrapped = rest + divisor;
  return wrapped == divisor ? 0 : wrapped;
}

/** The number that lies `fraction` of the way from `from` to `to`. */
export function lerp(from: number, to: number, fraction: number): number {
  return from + fraction * (to - from);
}

/** Tells whether two numbers differ by at most `tolerance`, which is 1e-6 if 0 or absent. */
export function nearlyEquals(a: number, b: number, tolerance?: number): boolean {
  return Math.abs(a - b) <= (tolerance || 1e-6);
}

/** The same direction in [0, 360). */
export function standardAngle(degrees: number): number {
  return modulo(degrees, 360);
}

/** The same direction in [0, 2π). */
export function standardAngleInRadians(radians: number): number {
  return modulo(radians, Math.PI * 2);
}

/** Converts degrees to radians. */
export function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** Converts radians to degrees. */
export function toDegrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

/** How far along x a step of length `radius` in this direction goes. */
export function angleDx(degrees: number, radius: number): number {
  return Math.cos(toRadians(degrees)) * radius;
}

/** How far along y a step of length `radius` in this direction goes. */
export function angleDy(degrees: number, radius: number): number {
  return Math.sin(toRadians(degrees)) * radius;
}

/** The direction from one point to another, in [0, 360). */
export function angle(fromX: number, fromY: number, toX: number, toY: number): number {
  return standardAngle(toDegrees(Math.atan2(toY - fromY, toX - fromX)));
}

/** The shortest turn from one direction to another, in (-180, 180]. */
export function angleDifference(from: number, to: number): number {
  const turn = standardAngle(to) - standardAngle(from);
  return turn > 180 ? turn - 360 : turn <= -180 ? turn + 360 : turn;
}

/** 1 for a positive number, -1 for a negative one, and else the zero or NaN itself. */
export function sign(value: number): number {
  return value > 0 ? 1 : value < 0 ? -1 : value;
}

/** Tells whether `value` is finite and whole. */
export function isInt(value: number): boolean {
  return value % 1 == 0;
}

/**
 * Tells whether `value` is neither NaN nor infinite.
 * @deprecated Use `isFinite`.
 */
export function isFiniteNumber(value: number): boolean {
  return isFinite(value);
}

/** Tells -0 from every other number. */
export function isNegativeZero(value: number): boolean {
  return value == 0 && 1 / value < 0;
}

/** The exponent of the greatest power of ten that does not exceed `value`, free of rounding error. */
export function log10Floor(value: number): number {
  const nearest = Math.round(Math.log(value) / Math.LN10);
  return value < Number(`1e${nearest}`) ? nearest - 1 : nearest;
}

function slack(epsilon: number | undefined): number {
  assert(epsilon === undefined || epsilon > 0);
  return epsilon || 2e-15;
}

/** Like `Math.floor`, but a number at most `epsilon` (2e-15) below an integer counts as that integer. */
export function safeFloor(value: number, epsilon?: number): number {
  return Math.floor(value + slack(epsilon));
}

/** Like `Math.ceil`, but a number at most `epsilon` (2e-15) above an integer counts as that integer. */
export function safeCeil(value: number, epsilon?: number): number {
  return Math.ceil(value - slack(epsilon));
}
