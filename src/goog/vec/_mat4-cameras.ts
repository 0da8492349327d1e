/**
 * @fileoverview Projections as OpenGL defines them, for a camera that looks along the negative z axis.
 * @copied
 */

import {setFromValues} from './_mat4-elements.js';
import type {AnyType} from './vec.js';

export {toLookAt} from './_look-at.js';

/** Makes the perspective projection of a frustum, whose sides are given on the near plane. */
export function makeFrustum<T extends AnyType>(
  out: T,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): T {
  const width = right - left;
  const height = top - bottom;
  const depth = far - near;
  // prettier-ignore
  return setFromValues(out,
    2 * near / width, 0, 0, 0,
    0, 2 * near / height, 0, 0,
    (left + right) / width, (bottom + top) / height, -(near + far) / depth, -1,
    0, 0, -2 * far * near / depth, 0);
}

/**
 * Makes the perspective projection with a vertical field of view in radians, and a ratio of width to
 * height. If either is 0, or the planes coincide, this leaves `out` alone.
 */
export function makePerspective<T extends AnyType>(
  out: T,
  field: number,
  aspect: number,
  near: number,
  far: number,
): T {
  const sine = Math.sin(field / 2);
  const depth = far - near;
  if (sine === 0 || aspect === 0 || depth === 0) return out;
  const zoom = Math.cos(field / 2) / sine;
  // prettier-ignore
  return setFromValues(out,
    zoom / aspect, 0, 0, 0,
    0, zoom, 0, 0,
    0, 0, -(near + far) / depth, -1,
    0, 0, -2 * near * far / depth, 0);
}

/** Makes the parallel projection of a box. */
export function makeOrtho<T extends AnyType>(
  out: T,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): T {
  const width = right - left;
  const height = top - bottom;
  const depth = far - near;
  // prettier-ignore
  return setFromValues(out,
    2 / width, 0, 0, 0,
    0, 2 / height, 0, 0,
    0, 0, -2 / depth, 0,
    -(left + right) / width, -(bottom + top) / height, -(near + far) / depth, 1);
}
