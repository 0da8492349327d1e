/** @fileoverview Finding elements. */

import {assert} from '../asserts/asserts.js';
import {defaultCompare} from './_compare.js';
import {hasIndex} from './_elements.js';
import type {Comparator, List, Sequence, Visitor} from './_types.js';

/** The last element. */
export function peek<T>(items: Sequence<T>): T {
  return (items as ArrayLike<T>)[items!.length - 1];
}

export {peek as last};

/** Tells whether the length is 0. */
export function isEmpty(items: Sequence<any>): boolean {
  return items!.length == 0;
}

/** The first index of `value` by `===`, or -1. A negative `from` counts from the end. */
export function indexOf<T>(items: Sequence<T>, value: T, from?: number): number {
  assert(items!.length != null);
  return Array.prototype.indexOf.call(items, value, from || 0);
}

/** The last index of `value` by `===`, at or before `from`, or -1. */
export function lastIndexOf<T>(items: Sequence<T>, value: T, from?: number | null): number {
  return Array.prototype.lastIndexOf.call(items, value, from ?? -1);
}

/** Tells whether some element is `===` to `value`. */
export function contains(items: Sequence<any>, value: unknown): boolean {
  return indexOf(items, value) >= 0;
}

/** The index of the first element that `test` accepts, or -1. */
export function findIndex<T, S>(
  items: Sequence<T>,
  test: Visitor<T, S, boolean>,
  self?: S,
): number {
  const list: any = items;
  for (let at = 0, length = items!.length; at < length; at++) {
    if (hasIndex(list, at) && test!.call(self as S, list[at], at, items)) return at;
  }
  return -1;
}

/** The index of the last element that `test` accepts, or -1. */
export function findIndexRight<T, S>(
  items: Sequence<T>,
  test: Visitor<T, S, boolean>,
  self?: S,
): number {
  const list: any = items;
  for (let at = items!.length; at-- > 0;) {
    if (hasIndex(list, at) && test!.call(self as S, list[at], at, items)) return at;
  }
  return -1;
}

/** The first element that `test` accepts, or null. */
export function find<T, S>(items: Sequence<T>, test: Visitor<T, S, boolean>, self?: S): T | null {
  const at = findIndex(items, test, self);
  return at < 0 ? null : (items as ArrayLike<T>)[at];
}

/** The last element that `test` accepts, or null. */
export function findRight<T, S>(
  items: Sequence<T>,
  test: Visitor<T, S, boolean>,
  self?: S,
): T | null {
  const at = findIndexRight(items, test, self);
  return at < 0 ? null : (items as ArrayLike<T>)[at];
}

/** The first index at which the comparison gives 0, or `-(insertion point) - 1`. With no `items`, it is given indexes. */
function bisect(
  length: number,
  compare: Comparator<any> | undefined,
  target?: unknown,
  items?: List<any>,
): number {
  let low = 0;
  let isFound;
  for (let high = length; low < high;) {
    const middle = low + ((high - low) >>> 1);
    const element = items ? items[middle] : middle;
    // Two calls, since engines inline only the one that names its function.
    const side = compare ? compare(target, element) : defaultCompare(target, element);
    if (side > 0) {
      low = middle + 1;
    } else {
      high = middle;
      isFound = !side;
    }
  }
  return isFound ? low : -1 - low;
}

/**
 * Searches a sorted list with `locate`, which is positive if the goal lies after the element,
 * negative if before, and 0 at it. Gives the first matching index, or `-(insertion point) - 1`.
 */
export function binarySelect<T, S>(
  items: List<T>,
  locate: Visitor<T, S, number>,
  self?: S,
): number {
  return bisect(items!.length, (_target, at) => locate!.call(self as S, items![at], at, items));
}

/** The first index of `target` in a sorted list, or `-(insertion point) - 1`. */
export function binarySearch<G, T>(items: List<T>, target: G, compare?: Comparator<G, T>): number {
  return bisect(items!.length, compare, target, items);
}
