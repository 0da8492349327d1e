/**
 * @fileoverview Visiting every element. Holes are skipped, and the length is read once.
 * These call the built-in methods, which an engine inlines once it has seen what kind of array comes.
 * Each function shows it that by its own read of the length: a shared one would mix the kinds.
 */

import {assert} from '../asserts/asserts.js';
import {hasIndex} from './_elements.js';
import type {Sequence, Visitor} from './_types.js';

/** Calls `visit` on each element. */
export function forEach<T, S>(items: Sequence<T>, visit: Visitor<T, S, any>, self?: S): void {
  assert(items!.length != null);
  Array.prototype.forEach.call(items, visit!, self);
}

/** Calls `visit` on each element, from the last to the first. */
export function forEachRight<T, S>(items: Sequence<T>, visit: Visitor<T, S, any>, self?: S): void {
  const list: any = items;
  for (let at = items!.length; at-- > 0;) {
    if (hasIndex(list, at)) visit!.call(self as S, list[at], at, items);
  }
}

/** A new array of the elements that `test` accepts. */
export function filter<T, S>(items: Sequence<T>, test: Visitor<T, S, boolean>, self?: S): T[] {
  assert(items!.length != null);
  return Array.prototype.filter.call(items, test!, self);
}

/** A new array of what `convert` makes of each element. */
export function map<T, S, R>(items: Sequence<T>, convert: Visitor<T, S, R>, self?: S): R[] {
  assert(items!.length != null);
  return Array.prototype.map.call(items, convert!, self) as R[];
}

/**
 * Folds the elements into one value, starting from `initial`.
 * @closure param {?} initial
 */
export function reduce<T, S, R>(
  items: Sequence<T>,
  step: ((this: S, result: R, element: T, index: number, whole: any) => R) | null,
  initial: R,
  self?: S,
): R {
  assert(items!.length != null);
  return Array.prototype.reduce.call(
    items,
    (self ? step!.bind(self) : step) as any,
    initial,
  ) as any;
}

/**
 * Like `reduce`, from the last element to the first.
 * @closure param {?} initial
 */
export function reduceRight<T, S, R>(
  items: Sequence<T>,
  step: ((this: S, result: R, element: T, index: number, whole: any) => R) | null,
  initial: R,
  self?: S,
): R {
  assert(items!.length != null);
  return Array.prototype.reduceRight.call(
    items,
    (self ? step!.bind(self) : step) as any,
    initial,
  ) as any;
}

/** Tells whether `test` accepts any element. Stops at the first. */
export function some<T, S>(items: Sequence<T>, test: Visitor<T, S, boolean>, self?: S): boolean {
  assert(items!.length != null);
  return Array.prototype.some.call(items, test!, self);
}

/** Tells whether `test` accepts all elements. Stops at the first that it does not. */
export function every<T, S>(items: Sequence<T>, test: Visitor<T, S, boolean>, self?: S): boolean {
  assert(items!.length != null);
  return Array.prototype.every.call(items, test!, self);
}

/** How many elements `test` accepts. */
export function count<T, S>(items: Sequence<T>, test: Visitor<T, S, boolean>, self?: S): number {
  let accepted = 0;
  forEach(
    items,
    (element: T, at, whole) => test!.call(self as S, element, at, whole) && accepted++,
  );
  return accepted;
}
