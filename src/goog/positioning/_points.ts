/** @fileoverview What the positions at a point share. */

import type {Box} from '../math/box.js';
import {Coordinate} from '../math/coordinate.js';
import type {Size} from '../math/size.js';
import {getClientViewportElement, getVisibleRectForElement} from '../style/style.js';
import {relativeTo} from './_geometry.js';
import {getOffsetParentPageOffset, positionAtCoordinate} from './positioning.js';
import type {Corner, OverflowStatus} from './positioning.js';

/** The `Coordinate` itself, or a new one from two numbers. */
export function toCoordinate(x: number | Coordinate | null, y?: number): Coordinate {
  return x instanceof Coordinate ? x : new Coordinate(x!, y);
}

/** `positionAtCoordinate` for a point of the page, with the window as the viewport. */
export function positionInWindow(
  point: Coordinate,
  movable: Element | null,
  corner: Corner,
  margin: Box | null | undefined,
  overflow: number,
  preferredSize?: Size | null,
): OverflowStatus {
  const origin = getOffsetParentPageOffset(movable!);
  return positionAtCoordinate(
    Coordinate.difference(point, origin),
    movable,
    corner,
    margin,
    relativeTo(origin, getVisibleRectForElement(getClientViewportElement(movable))),
    overflow,
    preferredSize,
  );
}
