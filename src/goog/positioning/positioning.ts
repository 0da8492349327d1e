/**
 * @fileoverview Puts a corner of one element on a corner of another, or on a point. This file
 * measures and moves elements; `_geometry.ts` does the arithmetic.
 * @provide goog.positioning
 * @provide goog.positioning.Corner
 * @provide goog.positioning.CornerBit
 * @provide goog.positioning.Overflow
 * @provide goog.positioning.OverflowStatus
 */

import {assert} from '../asserts/asserts.js';
import {getDomHelper} from '../dom/dom.js';
import type {Box} from '../math/box.js';
import {Coordinate} from '../math/coordinate.js';
import type {Size} from '../math/size.js';
import * as style from '../style/style.js';
import {CornerBit, OverflowStatus} from './_flags.js';
import type {Corner} from './_flags.js';
import {
  clip,
  flipCornerHorizontal,
  getPositionAtCoordinate,
  pointOn,
  relativeTo,
} from './_geometry.js';

export * from './_flags.js';
export {
  flipCorner,
  flipCornerHorizontal,
  flipCornerVertical,
  getPositionAtCoordinate,
} from './_geometry.js';

/** Turns a start or end corner into a left or right one, by the direction of the element's text. */
export function getEffectiveCorner(element: Element | null, corner: Corner): Corner {
  const physical = (corner & ~CornerBit.FLIP_RTL) as Corner;
  const isMirrored = corner & CornerBit.FLIP_RTL && style.isRightToLeft(element);
  return isMirrored ? flipCornerHorizontal(physical) : physical;
}

/** The point of the page from which the element's `left` and `top` count. */
export function getOffsetParentPageOffset(movable: Element): Coordinate {
  const parent = (movable as HTMLElement).offsetParent;
  if (!parent && style.getComputedPosition(movable) == 'fixed') {
    return getDomHelper(movable).getDocumentScroll();
  }
  // The body is named as the parent even where it positions nothing, and its scroll is the page's, as the root's is.
  const {body, documentElement} = movable.ownerDocument;
  const isPage = parent == body || parent == documentElement;
  if (!parent || (isPage && style.getComputedPosition(parent) == 'static')) return new Coordinate();
  const {x, y} = style.getPageOffset(parent);
  return new Coordinate(
    x + parent.clientLeft - (isPage ? 0 : parent.scrollLeft),
    y + parent.clientTop - (isPage ? 0 : parent.scrollTop),
  );
}

/**
 * Puts `corner` of `movable` on `anchorCorner` of the part of `anchor` that shows. The anchor may be
 * in a frame inside the movable's document.
 * @param offset Moves the point from the anchor's corner towards its middle.
 * @param margin Room to leave round `movable`.
 * @param overflow `Overflow` flags: what to do where it does not fit.
 * @param preferredSize The size to give it, with its border.
 * @param viewport Where it must fit, in its offset parent. By default, wherever it would show.
 */
export function positionAtAnchor(
  anchor: Element | null,
  anchorCorner: Corner,
  movable: Element | null,
  corner: Corner,
  offset?: Coordinate | null,
  margin?: Box | null,
  overflow?: number | null,
  preferredSize?: Size | null,
  viewport?: Box | null,
): OverflowStatus {
  const origin = getOffsetParentPageOffset(assert(movable));
  const bounds = style.getBounds(anchor);
  clip(bounds, style.getVisibleRectForElement(anchor));
  style.translateRectForAnotherFrame(bounds, getDomHelper(anchor), getDomHelper(movable));
  const point = pointOn(bounds, getEffectiveCorner(anchor, anchorCorner), offset);
  return positionAtCoordinate(
    Coordinate.difference(point, origin),
    movable,
    corner,
    margin,
    overflow ? viewport || relativeTo(origin, style.getVisibleRectForElement(movable)) : undefined,
    overflow,
    preferredSize,
  );
}

/**
 * Puts `corner` of `movable` on a point of its offset parent. If the result has a `FAILED` flag,
 * the element is left as it was. The other parameters are those of `positionAtAnchor`.
 */
export function positionAtCoordinate(
  point: Coordinate | null,
  movable: Element | null,
  corner: Corner,
  margin?: Box | null,
  viewport?: Box | null,
  overflow?: number | null,
  preferredSize?: Size | null,
): OverflowStatus {
  const size = style.getSize(movable);
  const {rect, status} = getPositionAtCoordinate(
    point!,
    preferredSize || size,
    getEffectiveCorner(movable, corner),
    margin,
    viewport,
    overflow,
  );
  if (!(status & OverflowStatus.FAILED)) {
    style.setPosition(movable, rect.getTopLeft());
    if (rect.width != size.width || rect.height != size.height) {
      style.setBorderBoxSize(movable, rect.getSize());
    }
  }
  return status;
}
