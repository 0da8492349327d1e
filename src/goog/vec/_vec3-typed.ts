/**
 * @fileoverview What `vec3f` and `vec3d` have, and `Vec3` lacks.
 * @copied
 */

import {dot, lerp, magnitude, setFromValues} from './_vec3.js';
import {EPSILON} from './vec.js';
import type {AnyType} from './vec.js';

/** Copies a vector of 32-bit floats into `out`. */
export function setFromVec3f<T extends AnyType>(out: T, from: Float32Array): T {
  return setFromValues(out, from[0], from[1], from[2]);
}

/** Copies a vector of 64-bit floats into `out`. */
export function setFromVec3d<T extends AnyType>(out: T, from: Float64Array): T {
  return setFromValues(out, from[0], from[1], from[2]);
}

/** Turns from `a` to `b` at an even rate as `part` goes from 0 to 1, while the length changes evenly too. */
export function slerp<T extends AnyType>(a: AnyType, b: AnyType, part: number, out: T): T {
  const aLength = magnitude(a);
  const bLength = magnitude(b);
  const cosine = dot(a, b) / (aLength * bLength);
  if (cosine > 1 - EPSILON) return lerp(a, b, part, out);
  const length = (1 - part) * aLength + part * bLength;
  if (cosine < EPSILON - 1) {
    // Opposite vectors lie in many planes. This takes that of a quarter turn about z, or else about x.
    const side = a[0] ? [-a[1], a[0], 0] : [0, -a[2], a[1]];
    const along = Math.cos(part * Math.PI) / aLength;
    return blend(
      a,
      along,
      side,
      Math.sin(part * Math.PI) / Math.hypot(side[0], side[1], side[2]),
      length,
      out,
    );
  }
  const angle = Math.acos(cosine);
  const sine = Math.sqrt(1 - cosine * cosine);
  const ofA = Math.sin((1 - part) * angle) / sine / aLength;
  return blend(a, ofA, b, Math.sin(part * angle) / sine / bLength, length, out);
}

function blend<T extends AnyType>(
  a: AnyType,
  ofA: number,
  b: AnyType,
  ofB: number,
  factor: number,
  out: T,
): T {
  out[0] = (a[0] * ofA + b[0] * ofB) * factor;
  out[1] = (a[1] * ofA + b[1] * ofB) * factor;
  out[2] = (a[2] * ofA + b[2] * ofB) * factor;
  return out;
}
