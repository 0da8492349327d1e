/**
 * @fileoverview Ready-made shapes.
 * @provide goog.math.paths
 */

import {Coordinate} from './coordinate.js';
import {Path} from './path.js';

function directionOf(from: Coordinate, to: Coordinate): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

function stepFrom(start: Coordinate, radians: number, length: number): Coordinate {
  return new Coordinate(start.x + length * Math.cos(radians), start.y + length * Math.sin(radians));
}

/** The closed regular polygon about `center` that has `sides` sides and starts at `corner`. */
export function createRegularNGon(
  center: Coordinate | null,
  corner: Coordinate | null,
  sides: number,
): Path {
  const first = directionOf(center!, corner!);
  const radius = Coordinate.distance(center!, corner!);
  const polygon = new Path().moveTo(corner!.x, corner!.y);
  for (let side = 1; side < sides; side++) {
    const {x, y} = stepFrom(center!, first + Math.PI * 2 * (side / sides), radius);
    polygon.lineTo(x, y);
  }
  return polygon.close();
}

/** A line with a triangle at each end that has a size: the distance from its tip to its centre. */
export function createArrow(
  from: Coordinate | null,
  to: Coordinate | null,
  fromSize: number | null,
  toSize: number | null,
): Path {
  const arrow = new Path().moveTo(from!.x, from!.y).lineTo(to!.x, to!.y);
  const addHead = (tip: Coordinate, inwards: number, size: number | null): void => {
    if (size) arrow.appendPath(createRegularNGon(stepFrom(tip, inwards, size), tip, 3));
  };
  const forwards = directionOf(from!, to!);
  addHead(from!, forwards, fromSize);
  addHead(to!, forwards + Math.PI, toSize);
  return arrow;
}
