/** @fileoverview The enum that a three-state menu item and its renderer share. */

/** How much of what the item stands for is checked. */
export enum State {
  NOT_CHECKED = 0,
  PARTIALLY_CHECKED = 1,
  FULLY_CHECKED = 2,
}
