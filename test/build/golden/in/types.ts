/**
 * @fileoverview Closure's names for types, overrides, and type functions.
 * @provide goog.golden.types
 */

/** Counts. */
export function count(items: ArrayLike<string>, onDone: () => void): number {
  onDone();
  return items.length;
}

/**
 * Passes on.
 * @closure param {T} tag
 * @closure return {ElementOf(T)}
 */
export function elementFor<T>(tag: T): T {
  return tag;
}
