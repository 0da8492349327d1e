/**
 * @fileoverview Common outlines.
 * @provide goog.graphics.paths
 */

import {Coordinate} from '../math/coordinate.js';
import {Path} from './path.js';

const toward = (from: Coordinate, angle: number, distance: number): Coordinate =>
  new Coordinate(from.x + Math.cos(angle) * distance, from.y + Math.sin(angle) * distance);

const bearing = (from: Coordinate, to: Coordinate): number =>
  Math.atan2(to.y - from.y, to.x - from.x);

/** The regular polygon with so many `sides` that starts at `corner`, and goes clockwise. */
export function createRegularNGon(center: Coordinate, corner: Coordinate, sides: number): Path {
  const path = new Path().moveTo(corner.x, corner.y);
  const first = bearing(center, corner);
  const radius = Coordinate.distance(center, corner);
  for (let side = 1; side < sides; side++) {
    const {x, y} = toward(center, first + (side / sides) * (2 * Math.PI), radius);
    path.lineTo(x, y);
  }
  return path.close();
}

/** A line with a triangle at either end. A head's size is the distance from its centre to its tip; 0 or null for none. */
export function createArrow(
  from: Coordinate,
  to: Coordinate,
  fromHead: number | null,
  toHead: number | null,
): Path {
  const path = new Path().moveTo(from.x, from.y).lineTo(to.x, to.y);
  const addHead = (tip: Coordinate, inward: number, size: number | null) =>
    size && path.appendPath(createRegularNGon(toward(tip, inward, size), tip, 3));
  addHead(from, bearing(from, to), fromHead);
  addHead(to, bearing(from, to) + Math.PI, toHead);
  return path;
}
