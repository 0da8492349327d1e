/**
 * @fileoverview Curves that map the share of an animation's time to the share of its way, from 0 to 1.
 * @provide goog.fx.easing
 */

/** Starts slowly. */
export function easeIn(time: number): number {
  return Math.pow(time, 3);
}

/** Ends slowly. */
export function easeOut(time: number): number {
  return 1 - Math.pow(1 - time, 3);
}

/** Ends more slowly than `easeOut`. */
export function easeOutLong(time: number): number {
  return 1 - Math.pow(1 - time, 4);
}

/** Starts and ends slowly. */
export function inAndOut(time: number): number {
  return 3 * time * time - 2 * time * time * time;
}
