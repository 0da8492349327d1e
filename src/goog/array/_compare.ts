/** @fileoverview Comparing elements and lists. */

import {isArrayLike} from '../../base/base.js';
import type {Comparator, List} from './_types.js';

/** Orders by `<` and `>`: -1, 0 or 1. */
export function defaultCompare<T>(a: T, b: T): number {
  return a < b ? -1 : +(a > b);
}

/** The reverse of `defaultCompare`. */
export function inverseDefaultCompare<T>(a: T, b: T): number {
  return -defaultCompare(a, b);
}

/** `a === b`. */
export function defaultCompareEquality(a: unknown, b: unknown): boolean {
  return a === b;
}

/** Tells whether both are array-likes with equal elements, by `===` or by `areEqual`. */
export function equals<A, B>(
  a: List<A>,
  b: List<B>,
  areEqual?: ((a: A, b: B) => boolean) | null,
): boolean {
  if (!isArrayLike(a) || !isArrayLike(b) || a!.length !== b!.length) return false;
  const test = areEqual || defaultCompareEquality;
  for (let at = 0, length = a!.length; at < length; at++) {
    if (!test(a![at], b![at])) return false;
  }
  return true;
}

/**
 * The old name of `equals`.
 * @deprecated Use `goog.array.equals`.
 */
export function compare<A, B>(
  a: List<A>,
  b: List<B>,
  areEqual?: ((a: A, b: B) => boolean) | null,
): boolean {
  return equals(a, b, areEqual);
}

/** Orders two lists as a dictionary orders words. */
export function compare3<T>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
  compareElements?: Comparator<T>,
): number {
  const order = compareElements || defaultCompare;
  for (let at = 0, shared = Math.min(a.length, b.length); at < shared; at++) {
    const result = order(a[at], b[at]);
    if (result != 0) return result;
  }
  return defaultCompare(a.length, b.length);
}

/** Tells whether the elements are in order. If `strictly`, no two neighbours may tie. */
export function isSorted<T>(
  items: ArrayLike<T>,
  compareElements?: Comparator<T>,
  strictly?: boolean,
): boolean {
  const order = compareElements || defaultCompare;
  for (let at = 1; at < items.length; at++) {
    const result = order(items[at - 1], items[at]);
    if (strictly ? result >= 0 : result > 0) return false;
  }
  return true;
}
