/** @fileoverview Where in a list a dragged item belongs. Nothing here reads or changes the DOM. */

import type {Coordinate} from '../math/coordinate.js';
import type {Rect} from '../math/rect.js';

/** Which way a list grows. The `2D` ones wrap into rows. */
export enum DragListDirection {
  DOWN = 0,
  RIGHT = 2,
  LEFT = 3,
  RIGHT_2D = 4,
  LEFT_2D = 5,
}

/** Tells whether `point` is inside `rect`, and not on its edge. */
export function isWithin({x, y}: Coordinate, {left, top, width, height}: Rect): boolean {
  return left < x && x < left + width && top < y && y < top + height;
}

/** 1 if `way` points as a list grows, -1 if against that, and 0 if across it. */
export function stepAlong(way: Coordinate, direction: DragListDirection): number {
  if (direction == DragListDirection.DOWN) return way.y;
  return growsLeft(direction) ? -way.x : way.x;
}

function growsLeft(direction: DragListDirection): boolean {
  return direction == DragListDirection.LEFT || direction == DragListDirection.LEFT_2D;
}

/** How far beyond `point` the item's last pixel lies, in the direction of growth. */
function lead(item: Rect, point: Coordinate, direction: DragListDirection): number {
  if (direction == DragListDirection.DOWN) return item.top + item.height - 1 - point.y;
  return growsLeft(direction) ? point.x - item.left : item.left + item.width - 1 - point.x;
}

/** The index of the first item, in the nearest row, that ends beyond `point`. If none does, -1. */
export function indexAfter(items: Rect[], point: Coordinate, direction: DragListDirection): number {
  const wraps = direction >= DragListDirection.RIGHT_2D;
  const rowDistance = (item: Rect): number =>
    wraps ? Math.abs(item.top + (item.height - 1) / 2 - point.y) : 0;
  const nearestRow = items.reduce((least, item) => Math.min(least, rowDistance(item)), Infinity);
  let found = -1;
  let least = Infinity;
  items.forEach((item, index) => {
    const distance = lead(item, point, direction);
    const isNearer = distance < least || (wraps && distance == least);
    if (distance <= 0 || !isNearer || rowDistance(item) > nearestRow) return;
    found = index;
    least = distance;
  });
  return found;
}
