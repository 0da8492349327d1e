/** @fileoverview Putting an array in order, or out of it. */

import {defaultCompare} from './_compare.js';
import {toArray} from './_create.js';
import type {Comparator} from './_types.js';

/** Below this length, copying to a typed array costs more than it saves. */
const TYPED_SORT_FROM = 24;

/** Sorts in place, by `<` and `>` unless `compare` is given. Numbers therefore sort by value. */
export function sort<T>(items: T[] | null, compare?: Comparator<T>): void {
  const list: any = items;
  // A typed array sorts with no callback. It would reorder NaN, and 0 against -0, which tie here.
  if (
    !compare &&
    list.length >= TYPED_SORT_FROM &&
    list.findIndex((value: unknown) => typeof value !== 'number' || !(value || 1 / value > 0)) < 0
  ) {
    const fitInt32 = list.findIndex((value: number) => value !== (value | 0)) < 0;
    const sorted = new (fitInt32 ? Int32Array : Float64Array)(list).sort();
    for (let at = 0; at < list.length; at++) list[at] = sorted[at];
  } else {
    list.sort(compare || defaultCompare);
  }
}

/** Sorts in place, and keeps elements that tie in their order. Unlike `sort`, it also compares `undefined`. */
export function stableSort<T>(items: T[] | null, compare?: Comparator<T>): void {
  const order = compare || defaultCompare;
  const elements = toArray(items);
  if (elements.indexOf(undefined as T) < 0)
    return elements.sort(order).forEach((element, to) => (items![to] = element));
  // Indexes are sorted, since the built-in method would put `undefined` last without asking.
  elements
    .map((_element, at) => at)
    .sort((a, b) => order(elements[a], elements[b]))
    .forEach((from, to) => (items![to] = elements[from]));
}

/** Sorts in place by the key that `keyOf` gives for each element. */
export function sortByKey<T, K>(
  items: T[] | null,
  keyOf: (element: T) => K,
  compareKeys?: Comparator<K>,
): void {
  const order = compareKeys || defaultCompare;
  items!.sort((a, b) => order(keyOf(a), keyOf(b)));
}

/**
 * Sorts objects in place by the property named `key`, which the compiler must not have renamed.
 * @closure param {?Function=} compareKeys
 */
export function sortObjectsByKey(
  items: Array<object | null> | null,
  key: string,
  compareKeys?: Comparator<any>,
): void {
  sortByKey(
    items,
    (item) => (item as {[key: string]: unknown})[key],
    compareKeys as Comparator<any>,
  );
}

/** Puts the elements in a random order (Fisher-Yates). `random` gives numbers from 0 up to 1. */
export function shuffle(items: any[], random?: () => number): void {
  for (let unplaced = items.length; unplaced > 1;) {
    const chosen = Math.floor((random || Math.random)() * unplaced--);
    const element = items[chosen];
    items[chosen] = items[unplaced];
    items[unplaced] = element;
  }
}
