/** @fileoverview The arithmetic of positioning. Nothing here reads or changes the DOM. */

import {Box} from '../math/box.js';
import {Coordinate} from '../math/coordinate.js';
import {Rect} from '../math/rect.js';
import type {Size} from '../math/size.js';
import {CornerBit, Overflow, OverflowStatus} from './_flags.js';
import type {Corner} from './_flags.js';

/** The corner on the other side: right for left, and end for start. */
export function flipCornerHorizontal(corner: Corner): Corner {
  return (corner ^ CornerBit.RIGHT) as Corner;
}

/** The corner above or below. */
export function flipCornerVertical(corner: Corner): Corner {
  return (corner ^ CornerBit.BOTTOM) as Corner;
}

/** The corner diagonally opposite. */
export function flipCorner(corner: Corner): Corner {
  return flipCornerHorizontal(flipCornerVertical(corner));
}

/** Flips `corner` along each axis on which `status` has a failure. */
export function flipFailed(corner: Corner, status: number): Corner {
  if (status & OverflowStatus.FAILED_HORIZONTAL) corner = flipCornerHorizontal(corner);
  return status & OverflowStatus.FAILED_VERTICAL ? flipCornerVertical(corner) : corner;
}

/** `box`, measured from `origin`. */
export function relativeTo({x, y}: Coordinate, box: Box | null): Box | null {
  return box && new Box(box.top - y, box.right - x, box.bottom - y, box.left - x);
}

/** Cuts off what of `rect` is outside `box`, unless that is all of it. */
export function clip(rect: Rect, box: Box | null): void {
  if (box) rect.intersection(Rect.createFromBox(box));
}

/** How far along the width a corner is, from 0 to 1. */
function shareOfWidth(corner: Corner): number {
  return corner & CornerBit.RIGHT ? 1 : corner & CornerBit.CENTER ? 0.5 : 0;
}

/** The point at `corner` of `rect`, moved inwards by `inset`. */
export function pointOn(rect: Rect, corner: Corner, inset?: Coordinate | null): Coordinate {
  const {x, y} = inset || new Coordinate();
  return new Coordinate(
    rect.left + rect.width * shareOfWidth(corner) + (corner & CornerBit.RIGHT ? -x : x),
    rect.top + (corner & CornerBit.BOTTOM ? rect.height - y : y),
  );
}

/** A stretch of one axis, and what was done to it. */
interface Span {
  start: number;
  length: number;
  status: number;
}

/**
 * Fits a stretch between `min` and `max`. `overflow` and the status speak of the horizontal flags,
 * whichever the axis is.
 */
function fit(start: number, length: number, min: number, max: number, overflow: number): Span {
  const needsToShow = overflow & (Overflow.ADJUST_X_EXCEPT_OFFSCREEN ^ Overflow.ADJUST_X);
  const slides = overflow & Overflow.ADJUST_X && !(needsToShow && (start < min || start >= max));
  let status: number = OverflowStatus.NONE;
  if (overflow & Overflow.RESIZE_WIDTH) {
    let end = start + length;
    if (start < min) {
      if (slides) end = min + length;
      status |= slides ? OverflowStatus.ADJUSTED_X : OverflowStatus.WIDTH_ADJUSTED;
      start = min;
    }
    if (start + length > max) {
      length = Math.max(0, Math.min(end, max) - start);
      status |= OverflowStatus.WIDTH_ADJUSTED;
    }
  }
  if (slides && (start < min || start + length > max)) {
    start = start < min ? min : Math.max(min, max - length);
    status |= OverflowStatus.ADJUSTED_X;
  }
  if (overflow & Overflow.FAIL_X) {
    if (start < min) status |= OverflowStatus.FAILED_LEFT;
    if (start + length > max) status |= OverflowStatus.FAILED_RIGHT;
  }
  return {start, length, status};
}

/** The vertical `Overflow` flags as horizontal ones. The low two lie two bits up, the others one. */
function asHorizontal(overflow: number): number {
  return ((overflow >> 2) & 0b11) | ((overflow >> 1) & ~0b11);
}

/** Horizontal `OverflowStatus` flags as vertical ones. Failures lie two bits up, the others one. */
function asVertical(status: number): number {
  const failures = status & OverflowStatus.FAILED_HORIZONTAL;
  return (failures << 2) | ((status ^ failures) << 1);
}

/**
 * Where a box of `size` would go to have its `corner`, a left or right one, on `point`. The other
 * parameters are those of `positionAtAnchor`.
 */
export function getPositionAtCoordinate(
  point: Coordinate,
  size: Size,
  corner: Corner,
  margin?: Box | null,
  viewport?: Box | null,
  overflow?: number | null,
): {rect: Rect; status: OverflowStatus} {
  const {width, height} = size;
  const room = margin || new Box(0, 0, 0, 0);
  const share = shareOfWidth(corner);
  const left = point.x + (share == 1 ? -(width + room.right) : share ? -width / 2 : room.left);
  const top = point.y + (corner & CornerBit.BOTTOM ? -(height + room.bottom) : room.top);
  if (!overflow || !viewport) {
    return {
      rect: new Rect(left, top, width, height),
      status: overflow ? OverflowStatus.FAILED_OUTSIDE_VIEWPORT : OverflowStatus.NONE,
    };
  }
  const across = fit(left, width, viewport.left, viewport.right, overflow);
  const down = fit(top, height, viewport.top, viewport.bottom, asHorizontal(overflow));
  return {
    rect: new Rect(across.start, down.start, across.length, down.length),
    status: (across.status | asVertical(down.status)) as OverflowStatus,
  };
}
