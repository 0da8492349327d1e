/** @fileoverview The vocabulary of positioning: corners, and what to do about an edge. */

/** The bits of a `Corner`. With none set, it is the top left. */
export enum CornerBit {
  BOTTOM = 1,
  CENTER = 2,
  RIGHT = 4,
  /** Left and right change places where text runs from right to left. */
  FLIP_RTL = 8,
}

/** A point on the top or bottom edge of a box. `START` is the side on which text starts. */
export enum Corner {
  TOP_LEFT = 0,
  TOP_RIGHT = 4,
  BOTTOM_LEFT = 1,
  BOTTOM_RIGHT = 5,
  TOP_START = 8,
  TOP_END = 12,
  BOTTOM_START = 9,
  BOTTOM_END = 13,
  TOP_CENTER = 2,
  BOTTOM_CENTER = 3,
}

/** Flags for what to do with a box that crosses an edge of the viewport. `ADJUST` slides it in. */
export enum Overflow {
  IGNORE = 0,
  ADJUST_X = 1,
  FAIL_X = 2,
  ADJUST_Y = 4,
  FAIL_Y = 8,
  RESIZE_WIDTH = 16,
  RESIZE_HEIGHT = 32,
  /** `ADJUST_X`, unless the left edge is outside the viewport. */
  ADJUST_X_EXCEPT_OFFSCREEN = 65,
  /** `ADJUST_Y`, unless the top edge is outside the viewport. */
  ADJUST_Y_EXCEPT_OFFSCREEN = 132,
}

/** Flags for what was done to make a box fit, and for the edges that it still crosses. */
export enum OverflowStatus {
  NONE = 0,
  ADJUSTED_X = 1,
  ADJUSTED_Y = 2,
  WIDTH_ADJUSTED = 4,
  HEIGHT_ADJUSTED = 8,
  FAILED_LEFT = 16,
  FAILED_RIGHT = 32,
  FAILED_TOP = 64,
  FAILED_BOTTOM = 128,
  /** There is no viewport: nothing of the offset parent shows. */
  FAILED_OUTSIDE_VIEWPORT = 256,
  /** A mask for every failure. */
  FAILED = 496,
  /** A mask for left and right. */
  FAILED_HORIZONTAL = 48,
  /** A mask for top and bottom. */
  FAILED_VERTICAL = 192,
}
