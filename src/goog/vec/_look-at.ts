/**
 * @fileoverview The view of a camera, to and from its place and axes.
 * @copied
 */

import {invert} from './_mat4-algebra.js';
import {setFromValues} from './_mat4-elements.js';
import {getTranslation, translate} from './_mat4-transforms.js';
import type {AnyType} from './vec.js';

// Room for what is worked out on the way.
const inverse: number[] = [];
const forward: number[] = [];
const right: number[] = [];
const above: number[] = [];

const rounded = (value: number, is32Bit: boolean): number => (is32Bit ? Math.fround(value) : value);

function putUnit(out: AnyType, x: number, y: number, z: number, is32Bit: boolean): void {
  x = rounded(x, is32Bit);
  y = rounded(y, is32Bit);
  z = rounded(z, is32Bit);
  const by = 1 / Math.sqrt(x * x + y * y + z * z);
  out[0] = rounded(x * by, is32Bit);
  out[1] = rounded(y * by, is32Bit);
  out[2] = rounded(z * by, is32Bit);
}

/** Writes the unit vector that is square to `a` and `b`. */
function putNormal(out: AnyType, a: AnyType, b: AnyType, is32Bit: boolean): void {
  const x = a[1] * b[2] - a[2] * b[1];
  putUnit(out, x, a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0], is32Bit);
}

/** Makes a view. With `is32Bit`, each step is rounded as if it were stored in a Float32Array. */
export function lookAt<T extends AnyType>(
  out: T,
  eye: AnyType,
  target: AnyType,
  up: AnyType,
  is32Bit: boolean,
): T {
  putUnit(forward, target[0] - eye[0], target[1] - eye[1], target[2] - eye[2], is32Bit);
  putNormal(right, forward, up, is32Bit);
  putNormal(above, right, forward, is32Bit);
  // prettier-ignore
  setFromValues(out,
    right[0], above[0], -forward[0], 0,
    right[1], above[1], -forward[1], 0,
    right[2], above[2], -forward[2], 0,
    0, 0, 0, 1);
  return translate(out, -eye[0], -eye[1], -eye[2]);
}

/**
 * Finds the camera of a view from `makeLookAt`: its place, and unit vectors ahead and up. Pass null for
 * any that you do not need. Returns false, and writes nothing, if the view has no inverse.
 */
export function toLookAt(
  view: AnyType,
  eye: AnyType | null,
  ahead: AnyType | null,
  up: AnyType | null,
): boolean {
  if (!invert(view, inverse)) return false;
  if (eye) getTranslation(inverse, eye);
  putUnit(ahead || forward, -view[2], -view[6], -view[10], ahead instanceof Float32Array);
  for (let at = 0; at < 3; at++) right[at] = view[at * 4];
  if (up) putNormal(up, right, ahead || forward, up instanceof Float32Array);
  return true;
}
