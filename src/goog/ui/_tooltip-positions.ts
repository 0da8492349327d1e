/** @fileoverview Where tooltips go. */

import {Box} from '../math/box.js';
import {Coordinate} from '../math/coordinate.js';
import {positionInWindow} from '../positioning/_points.js';
import {AnchoredPosition} from '../positioning/anchoredposition.js';
import {Corner, Overflow, OverflowStatus, positionAtAnchor} from '../positioning/positioning.js';
import {ViewportPosition} from '../positioning/viewportposition.js';

/** The pixels between a tooltip and what it points at. */
const GAP = 10;

/** Below the cursor, at a point of the page, and slid into the window if need be. */
export class CursorTooltipPosition extends ViewportPosition {
  constructor(x: number | Coordinate, y?: number) {
    super(x, y);
  }

  /** Places `movable` by its top start corner, whatever `corner` is. */
  override reposition(movable: Element | null, corner: Corner, margin?: Box | null): void {
    const {top, right, bottom, left} = margin || new Box(0, 0, 0, 0);
    const room = new Box(top + GAP, right, bottom, left + GAP);
    positionInWindow(
      this.coordinate,
      movable,
      Corner.TOP_START,
      room,
      Overflow.ADJUST_X | Overflow.ADJUST_Y,
    );
  }
}

/** Below the right end of an element, or above it if there is no room. */
export class ElementTooltipPosition extends AnchoredPosition {
  constructor(anchor: Element | null) {
    super(anchor, Corner.BOTTOM_RIGHT);
  }

  /** Places `movable`. */
  override reposition(movable: Element | null, corner: Corner, margin?: Box | null): void {
    const attempt = (at: Corner, pinned: Corner, vertical: Overflow): number =>
      positionAtAnchor(
        this.element,
        at,
        movable,
        pinned,
        new Coordinate(GAP, 0),
        margin,
        Overflow.ADJUST_X | vertical,
      );
    if (attempt(this.corner, corner, Overflow.FAIL_Y) & OverflowStatus.FAILED) {
      attempt(Corner.TOP_RIGHT, Corner.BOTTOM_LEFT, Overflow.ADJUST_Y);
    }
  }
}
