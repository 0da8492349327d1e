/** @fileoverview Visiting the enumerable properties of an object. */

import {setOwn} from './_own.js';
import type {Dictionary, Entries, Visitor} from './_types.js';

/**
 * Calls `visit` for each entry.
 * @closure param {?Object<?,V>} object
 */
export function forEach<V, S>(object: Dictionary<V>, visit: Visitor<V, S, any>, self?: S): void {
  for (const key in object) visit.call(self as S, (object as Entries<V>)[key], key, object);
}

/**
 * A new object with the entries that `test` accepts.
 * @closure param {?Object<?,V>} object
 * @closure return {!Object<?,V>}
 */
export function filter<V, S>(
  object: Dictionary<V>,
  test: Visitor<V, S, boolean>,
  self?: S,
): {[key: string]: V} {
  const source: any = object;
  const kept: any = {};
  for (const key in source)
    if (test.call(self as S, source[key], key, source)) setOwn(kept, key, source[key]);
  return kept;
}

/**
 * A new object with the same keys, and the results of `transform` as values.
 * @closure param {?Object<?,V>} object
 * @closure return {!Object<?,R>}
 */
export function map<V, S, R>(
  object: Dictionary<V>,
  transform: Visitor<V, S, R>,
  self?: S,
): {[key: string]: R} {
  const mapped: any = {};
  for (const key in object)
    setOwn(mapped, key, transform.call(self as S, (object as Entries<V>)[key], key, object));
  return mapped;
}

/**
 * The key of the first entry that `test` accepts.
 * @closure param {?Object<?,V>} object
 */
export function findKey<V, S>(
  object: Dictionary<V>,
  test: Visitor<V, S, boolean>,
  self?: S,
): string | undefined {
  for (const key in object)
    if (test.call(self as S, (object as Entries<V>)[key], key, object)) return key;
  return undefined;
}

/**
 * The value of the first entry that `test` accepts.
 * @closure param {?Object<?,V>} object
 * @closure return {V}
 */
export function findValue<V, S>(
  object: Dictionary<V>,
  test: Visitor<V, S, boolean>,
  self?: S,
): V | undefined {
  const key = findKey(object, test, self);
  return key === undefined ? key : (object as Entries<V>)[key];
}

/**
 * Tells whether `test` accepts any entry.
 * @closure param {?Object<?,V>} object
 */
export function some<V, S>(object: Dictionary<V>, test: Visitor<V, S, boolean>, self?: S): boolean {
  return findKey(object, test, self) !== undefined;
}

/**
 * Tells whether `test` accepts all entries.
 * @closure param {?Object<?,V>} object
 */
export function every<V, S>(
  object: Dictionary<V>,
  test: Visitor<V, S, boolean> | null,
  self?: S,
): boolean {
  return !some(object, (value, key) => !test!.call(self as S, value, key, object));
}

/** Tells whether some value is `==` to `value`. */
export function containsValue(object: object | null, value: unknown): boolean {
  return some(object, (other) => other == value);
}

export {containsValue as contains};

/** The keys. */
export function getKeys(object: object | null): string[] {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys;
}

/**
 * The values, in the order of `getKeys`.
 * @closure param {?Object<?,V>} object
 */
export function getValues<V>(object: Dictionary<V>): V[] {
  const values = [];
  for (const key in object) values.push((object as Entries<V>)[key]);
  return values;
}

/** The number of entries. */
export function getCount(object: object | null): number {
  return getKeys(object).length;
}

/** The first key, if there is one. */
export function getAnyKey(object: object | null): string | undefined {
  for (const key in object) return key;
  return undefined;
}

/**
 * The first value, if there is one.
 * @closure param {?Object<?,V>} object
 */
export function getAnyValue<V>(object: Dictionary<V>): V | undefined {
  return findValue(object, () => true);
}

/** Tells whether there are no entries. */
export function isEmpty(object: object | null): boolean {
  return getAnyKey(object) === undefined;
}

/** Deletes every entry that the object itself has. */
export function clear(object: object | null): void {
  for (const key in object) delete (object as Entries)[key];
}
