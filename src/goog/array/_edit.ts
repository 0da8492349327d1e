/** @fileoverview Changing a list in place. */

import {isArrayLike} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {hasIndex} from './_elements.js';
import {binarySearch, contains, findIndex, indexOf, lastIndexOf} from './_search.js';
import type {Comparator, List, Visitor} from './_types.js';

/** How many elements go into one call as arguments. Engines overflow the stack at about 100,000. */
const MAX_ARGUMENTS = 10000;

/** Removes `count` elements at `index`, puts `added` there, and gives the removed ones. */
export function splice<T>(
  items: List<T>,
  index: number | undefined,
  count: number,
  ...added: T[]
): T[] {
  // The built-in method tells a missing count from an undefined one.
  return Array.prototype.splice.apply(items, Array.prototype.slice.call(arguments, 1) as any);
}

/** Removes all elements. */
export function clear(items: List<any>): void {
  const list: any = items;
  if (!Array.isArray(items)) for (let at = 0; at < list.length; at++) delete list[at];
  list.length = 0;
}

/** Appends `value` unless it is already there. */
export function insert<T>(items: T[] | null, value: T): void {
  if (!contains(items, value)) items!.push(value);
}

/** Inserts `value` at `index`, which is 0 by default and counts from the end if negative. */
export function insertAt(items: List<any>, value: unknown, index?: number): void {
  Array.prototype.splice.call(items, index as number, 0, value);
}

/** Inserts all of `values` at `index`, which is 0 by default and counts from the end if negative. */
export function insertArrayAt(items: List<any>, values: List<any>, index?: number): void {
  const added = Array.from(values ?? []);
  if (added.length <= MAX_ARGUMENTS) return void splice(items, index, 0, ...added);
  const tail = splice(items, index, Infinity);
  extend(items as unknown[], added, tail);
}

/** Inserts `value` before the first `next`, or at the end if there is none. */
export function insertBefore<T>(items: T[] | null, value: T, next?: T): void {
  // An explicit `undefined` is an element to look for.
  const at = arguments.length > 2 ? indexOf(items, next) : -1;
  insertAt(items, value, at < 0 ? items!.length : at);
}

/** Removes the element at `index`, and tells whether there was one. */
export function removeAt(items: List<any>, index: number): boolean {
  return Array.prototype.splice.call(items, index, 1).length > 0;
}

/** Removes what a search found, if it found anything. */
function removeFound(items: List<any>, index: number): boolean {
  return index >= 0 && removeAt(items, index);
}

/** Removes the first `value`, and tells whether there was one. */
export function remove<T>(items: List<T>, value: T): boolean {
  return removeFound(items, indexOf(items, value));
}

/** Removes the last `value`, and tells whether there was one. */
export function removeLast<T>(items: ArrayLike<T>, value: T): boolean {
  return removeFound(items, lastIndexOf(items, value));
}

/** Removes the first element that `test` accepts, and tells whether there was one. */
export function removeIf<T, S>(items: List<T>, test: Visitor<T, S, boolean>, self?: S): boolean {
  return removeFound(items, findIndex(items, test, self));
}

/** Removes every element that `test` accepts, asking from the last to the first, and gives how many. */
export function removeAllIf<T, S>(items: List<T>, test: Visitor<T, S, boolean>, self?: S): number {
  const list: any = items;
  const length: number = list.length;
  // The indexes that stay, from the last to the first.
  const staying: number[] = [];
  let at = length;
  try {
    for (; at > 0; at--) {
      const index = at - 1;
      if (!hasIndex(list, index) || !test!.call(self as S, list[index], index, list))
        staying.push(index);
    }
    return length - staying.length;
  } finally {
    // One compacting pass: a splice for each removal would be quadratic.
    while (staying.length) {
      const from = staying.pop()!;
      if (from === at) at++;
      else if (hasIndex(list, from)) list[at++] = list[from];
      else delete list[at++];
    }
    if (at < length) Array.prototype.splice.call(list, at, length - at);
  }
}

/** Appends the elements of each array-like among `additions`, and each other value as it is. */
export function extend<T>(items: T[] | null, ...additions: Array<List<T> | T>): void {
  const list: any = items;
  additions.forEach((addition: any) => {
    if (isArrayLike(addition)) {
      const start = list.length || 0;
      let at = addition.length || 0;
      for (list.length = start + at; at-- > 0;) list[start + at] = addition[at];
    } else list.push(addition);
  });
}

/**
 * Keeps the first of each set of equal elements, in place or in `output`.
 * With `hash`, elements are equal when their hashes are, as strings.
 */
export function removeDuplicates<T>(
  items: List<T>,
  output?: any[] | null,
  hash?: (element: T) => string,
): void {
  const target: any = output || items;
  const seen = new Set<unknown>();
  let kept = 0;
  for (let at = 0; at < items!.length; at++) {
    const element = items![at];
    if (seen.add(hash ? String(hash(element)) : element).size > kept) target[kept++] = element;
  }
  target.length = kept;
}

/** Inserts `value` into a sorted list unless it is already there, and tells whether it did. */
export function binaryInsert<T>(items: List<T>, value: T, compare?: Comparator<T>): boolean {
  const at = binarySearch(items, value, compare);
  if (at < 0) insertAt(items, value, -1 - at);
  return at < 0;
}

/** Removes `value` from a sorted list, and tells whether it was there. */
export function binaryRemove<T>(items: ArrayLike<T>, value: T, compare?: Comparator<T>): boolean {
  return removeFound(items, binarySearch(items, value, compare));
}

/** Moves each element `steps` places towards the end, wrapping round, and gives the array back. */
export function rotate<T>(items: T[], steps: number): T[] {
  const shift = steps % items.length;
  if (shift > 0) insertArrayAt(items, items.splice(-shift, shift));
  else if (shift < 0) extend(items, items.splice(0, -shift));
  return items;
}

/** Moves one element so that it ends up at index `to`. */
export function moveItem(items: ArrayLike<any>, from: number, to: number): void {
  assert(from >= 0 && from < items.length && to >= 0 && to < items.length);
  insertAt(items, Array.prototype.splice.call(items, from, 1)[0], to);
}
