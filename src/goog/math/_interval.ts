/** @fileoverview Geometry along one axis. */

/** How far `value` lies before `start` (negative) or after `end` (positive); 0 between them. */
export function overshoot(value: number, start: number, end: number): number {
  return value < start ? value - start : value > end ? value - end : 0;
}

/** The distance from `value` to the interval. Unlike `overshoot`, it has no sign and keeps NaN. */
export function gap(value: number, start: number, end: number): number {
  return value < start ? start - value : Math.max(0, value - end);
}

/** Tells whether two closed intervals have a point in common. */
export function meet(start: number, end: number, otherStart: number, otherEnd: number): boolean {
  return start <= otherEnd && otherStart <= end;
}
