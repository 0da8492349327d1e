/**
 * @fileoverview The sides of a button.
 * @provide goog.ui.ButtonSide = ButtonSide
 */

/** Bits, in reading order: in right-to-left text the start is on the right. */
export enum ButtonSide {
  NONE = 0,
  START = 1,
  END = 2,
  BOTH = 3,
}
