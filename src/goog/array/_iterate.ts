/**
 * @fileoverview Visiting every element. Holes are skipped, and the length is read once.
 * These call the built-in methods, which engines inline for arrays.
 */

import {checked, hasIndex} from './_elements.js';
import type {Sequence, Visitor} from './_types.js';

/** Calls `visit` on each element. */
export function forEach<T, S>(items: Sequence<T>, visit: Visitor<T, S, any>, self?: S): void {
  Array.prototype.forEach.call(checked(items), visit!, self);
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
  return Array.prototype.filter.call(checked(items), test!, self);
}

/** A new array of what `convert` makes of each element. */
export function map<T, S, R>(items: Sequence<T>, convert: Visitor<T, S, R>, self?: S): R[] {
  return Array.prototype.map.call(checked(items), convert!, self) as any;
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
  return Array.prototype.reduce.call(
    checked(items),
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
  return Array.prototype.reduceRight.call(
    checked(items),
    (self ? step!.bind(self) : step) as any,
    initial,
  ) as any;
}

/** Tells whether `test` accepts any element. Stops at the first. */
export function some<T, S>(items: Sequence<T>, test: Visitor<T, S, boolean>, self?: S): boolean {
  return Array.prototype.some.call(checked(items), test!, self);
}

/** Tells whether `test` accepts all elements. Stops at the first that it does not. */
export function every<T, S>(items: Sequence<T>, test: Visitor<T, S, boolean>, self?: S): boolean {
  return Array.prototype.every.call(checked(items), test!, self);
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
