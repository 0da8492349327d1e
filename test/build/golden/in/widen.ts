/**
 * @fileoverview A parameter takes null where the function of that name in the original does.
 * @provide goog.golden.widen
 */

export function equals(a: Date, b: Date): boolean {
  return a.getTime() === b.getTime();
}

export function resembles(a: Date, b: Date): boolean {
  return equals(a, b);
}
