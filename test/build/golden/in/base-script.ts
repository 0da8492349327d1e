/** @fileoverview A part of base.js, whose names become members of goog. */

/** The calls so far. */
let calls = 0;

/** Counts a call. */
export function count(): number {
  return ++calls;
}
