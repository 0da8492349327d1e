/**
 * @fileoverview The two ends of a range.
 * @provide goog.dom.RangeEndpoint = RangeEndpoint
 */

/** An end, in document order. */
export enum RangeEndpoint {
  START = 1,
  END = 0,
}
