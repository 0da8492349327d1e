/**
 * @fileoverview Functions on a `Map`, or on anything with its shape.
 * @provide goog.collections.maps
 */

import {setOwn} from '../object/_own.js';

/** The part of `Map` that `goog.structs.Map` also has. */
export interface MapLike<K, V> {
  /** The number of entries. */
  readonly size: number;
  /** Stores `value` under `key`. */
  set(key: K, value: V): any;
  /** The value under `key`. */
  get(key: K): V | undefined;
  /** Tells whether there is an entry for `key`. */
  has(key: K): boolean;
  /** The keys. */
  keys(): IterableIterator<K>;
  /** The values. */
  values(): IterableIterator<V>;
}

function isSame(a: any, b: any): boolean {
  return a === b;
}

/**
 * Stores each `[key, value]` pair.
 * @closure param {?Iterable<!Array<K|V>>} entries
 */
export function setAll<K, V>(map: MapLike<K, V>, entries: Iterable<readonly [K, V]> | null): void {
  for (const entry of entries || []) map.set(entry[0], entry[1]);
}

/** Tells whether some value is `===` to `sought`, or equal by `areEqual`. */
export function hasValue<V, S>(
  map: MapLike<any, V>,
  sought: S,
  areEqual: (value: V, sought: S) => boolean = isSame,
): boolean {
  for (const value of map.values()) if (areEqual(value, sought)) return true;
  return false;
}

/** Tells whether two maps have the same keys, with values that are `===`, or equal by `areEqual`. */
export function equals<K, A, B>(
  a: MapLike<K, A>,
  b: MapLike<K, B>,
  areEqual: (a: A, b: B) => boolean = isSame,
): boolean {
  return (
    isSame(a, b) ||
    (a.size === b.size &&
      Array.from(a.keys()).every((key) => b.has(key) && areEqual(a.get(key) as A, b.get(key) as B)))
  );
}

/** A `Map` from each value to its key. Of equal values, the last wins. */
export function transpose<K, V>(map: MapLike<K, V>): Map<V, K> {
  return new Map(Array.from(map.keys(), (key): any => [map.get(key), key]));
}

/**
 * A plain object with the same entries.
 * @closure return {!Object<K,V>}
 */
export function toObject<K, V>(map: MapLike<K, V>): {[key: string]: V} {
  const object: any = {};
  for (const key of map.keys()) setOwn(object, key, map.get(key));
  return object;
}
