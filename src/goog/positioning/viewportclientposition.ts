/**
 * @fileoverview A position in the window that avoids its edges.
 * @provide goog.positioning.ViewportClientPosition = ViewportClientPosition
 */

import {getDomHelper} from '../dom/dom.js';
import type {Box} from '../math/box.js';
import {Coordinate} from '../math/coordinate.js';
import type {Size} from '../math/size.js';
import {flipFailed} from './_geometry.js';
import {positionInWindow} from './_points.js';
import {ClientPosition} from './clientposition.js';
import {Overflow, OverflowStatus} from './positioning.js';
import type {Corner} from './positioning.js';

/** A point in the window. An element that does not fit on one side of it goes to the other. */
export class ViewportClientPosition extends ClientPosition {
  private lastResort: number = Overflow.IGNORE;

  constructor(x: number | Coordinate | null, y?: number) {
    super(x, y);
  }

  /** Sets the `Overflow` flags for an element that fits on neither side. */
  setLastResortOverflow(overflow: number): void {
    this.lastResort = overflow;
  }

  /** Puts `corner` of `movable` on the point, or else the corner with which it fits. */
  override reposition(
    movable: Element | null,
    corner: Corner,
    margin?: Box | null,
    preferredSize?: Size | null,
  ): void {
    const {scrollLeft, scrollTop} = getDomHelper(movable).getDocumentScrollElement();
    const point = new Coordinate(this.coordinate.x + scrollLeft, this.coordinate.y + scrollTop);
    const attempt = (pinned: Corner, overflow: number): number =>
      positionInWindow(point, movable, pinned, margin, overflow, preferredSize) &
      OverflowStatus.FAILED;
    const mustFit = Overflow.FAIL_X | Overflow.FAIL_Y;
    const failure = attempt(corner, mustFit);
    if (failure && attempt(flipFailed(corner, failure), mustFit)) attempt(corner, this.lastResort);
  }
}
