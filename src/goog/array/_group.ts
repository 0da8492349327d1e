/** @fileoverview Indexing elements by a key. */

import {toPlain} from '../object/_own.js';
import {hasIndex} from './_elements.js';
import type {List, Visitor} from './_types.js';

/**
 * Groups the elements under the keys that `keyOf` gives. One whose key is `undefined` is left out.
 * @closure return {!Object<!Array<T>>}
 */
export function bucket<T, S>(
  items: List<T>,
  keyOf: Visitor<T, S, any>,
  self?: S,
): {[key: string]: T[]} {
  const groups: {[key: string]: T[]} = Object.create(null);
  for (let at = 0; at < items!.length; at++) {
    const element = items![at];
    const key: any = keyOf!.call(self as S, element, at, items);
    if (key !== undefined) (groups[key] ||= []).push(element);
  }
  return toPlain(groups);
}

/** Like `bucket`, but the keys keep their types. */
export function bucketToMap<K, V>(
  items: ArrayLike<V>,
  keyOf: (element: V, index: number, whole: ArrayLike<V>) => K | undefined,
): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (let at = 0; at < items.length; at++) {
    const element = items[at];
    const key = keyOf(element, at, items);
    if (key !== undefined && !groups.get(key)?.push(element)) groups.set(key, [element]);
  }
  return groups;
}

/**
 * An object with each element under the key that `keyOf` gives. Of two with one key, the later stays.
 * @closure return {!Object<T>}
 */
export function toObject<T, S>(
  items: List<T>,
  keyOf: Visitor<T, S, string>,
  self?: S,
): {[key: string]: T} {
  const index: {[key: string]: T} = Object.create(null);
  for (let at = 0, length = items!.length; at < length; at++) {
    const element = items![at];
    if (hasIndex(items, at)) index[keyOf!.call(self as S, element, at, items)] = element;
  }
  return toPlain(index);
}

/** Like `toObject`, but the keys keep their types. */
export function toMap<K, V>(
  items: ArrayLike<V>,
  keyOf: ((element: V, index: number, whole: any) => K) | null,
): Map<K, V> {
  const index = new Map<K, V>();
  for (let at = 0; at < items.length; at++) {
    const element = items[at];
    index.set(keyOf!(element, at, items), element);
  }
  return index;
}
