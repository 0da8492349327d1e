/**
 * @fileoverview A straight line in the plane.
 * @provide goog.math.Line = Line
 */

import {Coordinate} from './coordinate.js';
import {clamp, lerp} from './math.js';

/** Where the foot of the perpendicular from a point is: 0 at the start of `line` and 1 at its end. */
function project(line: Line, pointOrX: number | Coordinate | null, y: number | undefined): number {
  const point =
    pointOrX instanceof Coordinate ? pointOrX : new Coordinate(Number(pointOrX), Number(y));
  const {x0, y0, x1, y1} = line;
  const squared = line.getSegmentLengthSquared();
  return squared && ((point.x - x0) * (x1 - x0) + (point.y - y0) * (y1 - y0)) / squared;
}

/**
 * The line through two points, and the segment between them.
 * @final
 */
export class Line {
  /** The x of the start. */
  x0: number;
  /** The y of the start. */
  y0: number;
  /** The x of the end. */
  x1: number;
  /** The y of the end. */
  y1: number;

  constructor(startX: number, startY: number, endX: number, endY: number) {
    this.x0 = startX;
    this.y0 = startY;
    this.x1 = endX;
    this.y1 = endY;
  }

  /** A copy. */
  clone(): Line {
    return new Line(this.x0, this.y0, this.x1, this.y1);
  }

  /** Tells whether `line` has the same start and the same end. */
  equals(line: Line | null): boolean {
    return this.x0 == line!.x0 && this.y0 == line!.y0 && this.x1 == line!.x1 && this.y1 == line!.y1;
  }

  /** The square of the distance from start to end. */
  getSegmentLengthSquared(): number {
    const across = this.x1 - this.x0;
    const down = this.y1 - this.y0;
    return across * across + down * down;
  }

  /** The distance from start to end. */
  getSegmentLength(): number {
    return Math.sqrt(this.getSegmentLengthSquared());
  }

  /** The point that lies `fraction` of the way from start to end. */
  getInterpolatedPoint(fraction: number): Coordinate {
    return new Coordinate(lerp(this.x0, this.x1, fraction), lerp(this.y0, this.y1, fraction));
  }

  /** The point of the endless line that is nearest to a `Coordinate`, or to an x and a y. */
  getClosestPoint(pointOrX: number | Coordinate | null, y?: number): Coordinate {
    return this.getInterpolatedPoint(project(this, pointOrX, y));
  }

  /** Like `getClosestPoint`, but between the start and the end. */
  getClosestSegmentPoint(pointOrX: number | Coordinate | null, y?: number): Coordinate {
    return this.getInterpolatedPoint(clamp(project(this, pointOrX, y), 0, 1));
  }
}
