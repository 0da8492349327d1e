/**
 * @fileoverview The position of a menu at its button.
 * @provide goog.positioning.MenuAnchoredPosition = MenuAnchoredPosition
 */

import {AnchoredViewportPosition} from './anchoredviewportposition.js';
import {Overflow} from './positioning.js';
import type {Corner} from './positioning.js';

/** Like its parent, but a menu that is out of sight is not drawn into view. */
export class MenuAnchoredPosition extends AnchoredViewportPosition {
  /**
   * @param adjust Whether a menu that fits on neither side slides into view.
   * @param resize Whether it slides sideways, and is shortened rather than moved up or down.
   */
  constructor(anchor: Element | null, corner: Corner, adjust?: boolean, resize?: boolean) {
    super(anchor, corner);
    if (adjust || resize) {
      const vertical = resize ? Overflow.RESIZE_HEIGHT : Overflow.ADJUST_Y_EXCEPT_OFFSCREEN;
      this.setLastResortOverflow(Overflow.ADJUST_X_EXCEPT_OFFSCREEN | vertical);
    }
  }
}
