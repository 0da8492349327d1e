/**
 * @fileoverview The shape that `goog.math.Rect` shares with `DOMRect`.
 * @provide goog.math.IRect = IRect
 */

/** A rectangle, as its top left corner and its size. */
export interface IRect {
  left: number;
  top: number;
  width: number;
  height: number;
}
