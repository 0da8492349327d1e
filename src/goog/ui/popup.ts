/**
 * @fileoverview A popup that has a position.
 * @provide goog.ui.Popup = Popup
 */

import {Box} from '../math/box.js';
import type {AbstractPosition} from '../positioning/abstractposition.js';
import {Corner} from '../positioning/positioning.js';
import {setElementShown} from '../style/style.js';
import {PopupBase, Type} from './popupbase.js';

/** Pins a corner of its element, which must be absolutely positioned or fixed, to a position. */
export class Popup extends PopupBase {
  // These have no initializers, which would undo what an override of `setElement` has set.
  private position?: AbstractPosition | null;
  private corner?: Corner;
  private margin?: Box | null;

  constructor(element?: Element | null, position?: AbstractPosition | null) {
    super(element);
    this.position ||= position;
  }

  /** Where the popup goes. */
  getPosition(): AbstractPosition | null {
    return this.position || null;
  }

  /** Sets where the popup goes. */
  setPosition(position: AbstractPosition | null): void {
    this.position = position;
    this.repositionIfVisible();
  }

  /** The popup's corner that lies on the position: `TOP_START` by default. */
  getPinnedCorner(): Corner {
    return this.corner ?? Corner.TOP_START;
  }

  /** Sets the popup's corner that lies on the position. */
  setPinnedCorner(corner: Corner): void {
    this.corner = corner;
    this.repositionIfVisible();
  }

  /** The room that is left round the popup. */
  getMargin(): Box | null {
    return this.margin || null;
  }

  /** Sets the room to leave round the popup, as a `Box` or as four numbers. */
  setMargin(top: Box | number | null, right?: number, bottom?: number, left?: number): void {
    this.margin = typeof top === 'number' ? new Box(top, right!, bottom!, left!) : top;
    this.repositionIfVisible();
  }

  /** Moves the element to the position. */
  override reposition(): void {
    if (!this.position) return;
    // An element that is not displayed has no offset parent, so it is laid out unseen meanwhile.
    const needsLayout = !this.isVisible() && this.getType() != Type.MOVE_OFFSCREEN;
    const element = this.getElement() as HTMLElement;
    if (needsLayout) {
      element.style.visibility = 'hidden';
      setElementShown(element, true);
    }
    this.position.reposition(element, this.corner ?? Corner.TOP_START, this.margin);
    if (needsLayout) setElementShown(element, false);
  }

  private repositionIfVisible(): void {
    if (this.isVisible()) this.reposition();
  }
}
