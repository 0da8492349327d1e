/** @fileoverview The arguments of `translate`: a `Coordinate`, or an x and an optional y. */

import {assertNumber} from '../asserts/asserts.js';
import {Coordinate} from './coordinate.js';

/** How far to move along x. */
export function stepAlongX(step: number | Coordinate | null): number {
  return step instanceof Coordinate ? step.x : assertNumber(step);
}

/** How far to move along y. */
export function stepAlongY(step: number | Coordinate | null, stepY: number | undefined): number {
  return step instanceof Coordinate ? step.y : typeof stepY === 'number' ? stepY : 0;
}
