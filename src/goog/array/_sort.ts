/** @fileoverview Putting an array in order, or out of it. */

import {defaultCompare} from './_compare.js';
import {toArray} from './_create.js';
import type {Comparator} from './_types.js';

/** Below this length, copying to a typed array costs more than it saves. */
const TYPED_SORT_FROM = 24;

/** `stableSort` sorts this many elements at a time by insertion, and merges those runs. */
const FIRST_RUN = 16;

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

/**
 * Sorts in place, and keeps elements that tie in their order. Unlike `sort`, it also compares `undefined`.
 * It is a merge sort of its own because engines inline `compare` here, and not in the built-in one.
 */
export function stableSort<T>(items: T[] | null, compare?: Comparator<T>): void {
  const order = compare || defaultCompare;
  // The array stays as it is until the end, in case `compare` throws.
  let runs = toArray(items);
  let merged = runs.slice();
  const length = runs.length;
  for (let at = 1; at < length; at++) {
    const element = runs[at];
    let to = at;
    for (; to % FIRST_RUN && order(runs[to - 1], element) > 0; to--) runs[to] = runs[to - 1];
    runs[to] = element;
  }
  for (let width = FIRST_RUN; width < length; width *= 2) {
    for (let at = 0; at < length;) {
      const middle = Math.min(at + width, length);
      const end = Math.min(middle + width, length);
      let left = at;
      let right = middle;
      const overlap = right < end && order(runs[middle - 1], runs[middle]) > 0;
      while (overlap && left < middle && right < end)
        merged[at++] = order(runs[left], runs[right]) > 0 ? runs[right++] : runs[left++];
      while (left < middle) merged[at++] = runs[left++];
      while (right < end) merged[at++] = runs[right++];
    }
    const spare = runs;
    runs = merged;
    merged = spare;
  }
  for (let at = 0; at < length; at++) items![at] = runs[at];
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
