/**
 * @fileoverview Enums have no reverse mappings.
 * @provide goog.golden.Side = Side
 */

/** Sides. */
export enum Side {
  LEFT,
  RIGHT = 5,
}
