/**
 * @fileoverview A position at another element that avoids the viewport's edges.
 * @provide goog.positioning.AnchoredViewportPosition = AnchoredViewportPosition
 */

import type {Box} from '../math/box.js';
import type {Size} from '../math/size.js';
import {flipFailed} from './_geometry.js';
import {AnchoredPosition} from './anchoredposition.js';
import {Overflow, OverflowStatus, positionAtAnchor} from './positioning.js';
import type {Corner} from './positioning.js';

/** A corner of an anchor. An element that does not fit on one side of it goes to the other. */
export class AnchoredViewportPosition extends AnchoredPosition {
  private lastResort: number;
  private constraint: Box | null | undefined;

  /**
   * @param adjust Whether an element that fits on neither side slides into view.
   * @param constraint See `setOverflowConstraint`.
   */
  constructor(anchor: Element | null, corner: Corner, adjust?: boolean, constraint?: Box | null) {
    super(anchor, corner);
    this.lastResort = adjust ? Overflow.ADJUST_X | Overflow.ADJUST_Y : Overflow.IGNORE;
    this.constraint = constraint || undefined;
  }

  /** The box that stands for the viewport, if there is one. */
  getOverflowConstraint(): Box | null | undefined {
    return this.constraint;
  }

  /** Sets a box, in the element's offset parent, that stands for the viewport. */
  setOverflowConstraint(constraint: Box | null | undefined): void {
    this.constraint = constraint;
  }

  /** The `Overflow` flags for an element that fits on neither side. */
  getLastResortOverflow(): number {
    return this.lastResort;
  }

  /** Sets the `Overflow` flags for an element that fits on neither side. */
  setLastResortOverflow(overflow: number): void {
    this.lastResort = overflow;
  }

  /** Puts `corner` of `movable` on the anchor's, or else flips both along each axis that overflows. */
  override reposition(
    movable: Element | null,
    corner: Corner,
    margin?: Box | null,
    preferredSize?: Size | null,
  ): void {
    let anchorCorner = this.corner;
    const attempt = (overflow: number): OverflowStatus =>
      positionAtAnchor(
        this.element,
        anchorCorner,
        movable,
        corner,
        null,
        margin,
        overflow,
        preferredSize,
        this.constraint,
      );
    // An axis that fails twice is flipped twice, so the last resort starts from the side asked for.
    for (let tries = 2; tries--;) {
      const status = attempt(Overflow.FAIL_X | Overflow.FAIL_Y);
      if (!(status & OverflowStatus.FAILED)) return;
      anchorCorner = this.adjustCorner(status, anchorCorner);
      corner = this.adjustCorner(status, corner);
    }
    attempt(this.getLastResortOverflow());
  }

  /** The corner to try after `corner` failed with `status`. */
  protected adjustCorner(status: number, corner: Corner): Corner {
    return flipFailed(corner, status);
  }
}
