/**
 * @fileoverview A position at another element.
 * @provide goog.positioning.AnchoredPosition = AnchoredPosition
 */

import type {Box} from '../math/box.js';
import type {Size} from '../math/size.js';
import {AbstractPosition} from './abstractposition.js';
import {positionAtAnchor} from './positioning.js';
import type {Corner} from './positioning.js';

/** A corner of an element, the anchor. */
export class AnchoredPosition extends AbstractPosition {
  /** The anchor. */
  element: Element | null;
  /** The anchor's corner. */
  corner: Corner;
  private readonly overflow: number | undefined;

  /** @param overflow `Overflow` flags: what to do with an element that does not fit. */
  constructor(anchor: Element | null, corner: Corner, overflow?: number) {
    super();
    this.element = anchor;
    this.corner = corner;
    this.overflow = overflow;
  }

  /** Puts `corner` of `movable` on the anchor's. `preferredSize` is not used. */
  override reposition(
    movable: Element | null,
    corner: Corner,
    margin?: Box | null,
    preferredSize?: Size | null,
  ): void {
    positionAtAnchor(this.element, this.corner, movable, corner, undefined, margin, this.overflow);
  }
}
