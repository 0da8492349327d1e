/**
 * @fileoverview Functions on any collection: an array-like, a string, a `Map` or `Set`, a plain object,
 * or an object with methods such as `getValues`. A collection's own method of the same name wins.
 * @provide goog.structs
 */

import {isArrayLike} from '../../base/base.js';
import * as array from '../array/array.js';
import {setOwn} from '../object/_own.js';
import * as object from '../object/object.js';

/** A function of a value, its key and the collection, called with `this` set to `S`. */
type Visitor<C, S, R> = (this: S, value: any, key: any, collection: C) => R;

function isFunction(member: unknown): boolean {
  return typeof member === 'function';
}

function isNative(collection: unknown): boolean {
  return collection instanceof Map || collection instanceof Set;
}

function isList(collection: any): boolean {
  if (!isArrayLike(collection)) return typeof collection === 'string';
  // In `{from: 3, length: 2}`, with no last element and with other data, `length` is just a key.
  return (
    collection.length - 1 in collection ||
    collection.constructor !== Object ||
    Object.keys(collection).every(
      (key) => /^(\d+|length)$/.test(key) || isFunction(collection[key]),
    )
  );
}

/** The number of values. */
export function getCount(collection: any): number {
  if (isFunction(collection.getCount)) return collection.getCount();
  if (isNative(collection)) return collection.size;
  return isList(collection) ? collection.length : object.getCount(collection);
}

/** Tells whether there are no values. */
export function isEmpty(collection: any): boolean {
  if (isFunction(collection.isEmpty)) return collection.isEmpty();
  return isNative(collection) || isList(collection)
    ? !getCount(collection)
    : object.isEmpty(collection);
}

/** The values. */
export function getValues(collection: any): any[] {
  if (isFunction(collection.getValues)) return collection.getValues();
  if (isNative(collection)) return Array.from(collection.values());
  return isList(collection) ? array.toArray(collection) : object.getValues(collection);
}

/** The keys or indexes, in the order of `getValues`. Undefined for a collection with none, such as a set. */
export function getKeys(collection: any): any[] | undefined {
  if (isFunction(collection.getKeys)) return collection.getKeys();
  if (isFunction(collection.getValues) || collection instanceof Set) return undefined;
  if (collection instanceof Map) return Array.from(collection.keys());
  return isList(collection) ? array.range(collection.length) : object.getKeys(collection);
}

/** Tells whether `value` is among the values: by `==` in a plain object, and otherwise by `===`. */
export function contains(collection: any, value: unknown): boolean {
  if (isFunction(collection.contains)) return collection.contains(value);
  if (isFunction(collection.containsValue)) return collection.containsValue(value);
  if (collection instanceof Set) return collection.has(value);
  if (collection instanceof Map) return array.contains(getValues(collection), value);
  return isList(collection)
    ? array.contains(collection, value)
    : object.containsValue(collection, value);
}

/** Removes all values. */
export function clear(collection: any): void {
  if (isFunction(collection.clear)) collection.clear();
  else if (isList(collection)) array.clear(collection);
  else object.clear(collection);
}

/** Visits a snapshot of the entries until `visit` gives true, and tells whether it did. */
function search(collection: any, visit: (value: any, key: any) => unknown): boolean {
  const keys = getKeys(collection);
  const values = getValues(collection);
  for (let at = 0, count = values.length; at < count; at++)
    if (visit(values[at], keys?.[at])) return true;
  return false;
}

/** Gathers what `visit` emits for each entry: in an object if the collection has keys, else in an array. */
function gather(
  collection: any,
  visit: (value: any, key: any, emit: (result: any) => void) => unknown,
): any {
  const keys = getKeys(collection);
  const results: any = keys ? {} : [];
  getValues(collection).forEach((value, at) =>
    visit(value, keys?.[at], (result) => setOwn(results, keys ? keys[at] : results.length, result)),
  );
  return results;
}

/**
 * Calls `visit` for each value.
 * @deprecated Use the collection's own `forEach`, or `for…of`.
 */
export function forEach<C, S>(collection: C, visit: Visitor<C, S, any>, self?: S): void {
  const items: any = collection;
  if (isFunction(items.forEach)) items.forEach(visit, self);
  else if (isList(items)) array.forEach(items, visit, self);
  else search(items, (value, key) => void visit.call(self as S, value, key, items));
}

/** Tells whether `test` accepts any value. */
export function some<C, S>(collection: C, test: Visitor<C, S, boolean>, self?: S): boolean {
  const items: any = collection;
  if (isFunction(items.some)) return items.some(test, self);
  if (isList(items)) return array.some(items, test, self);
  return search(items, (value, key) => test.call(self as S, value, key, items));
}

/** Tells whether `test` accepts all values. */
export function every<C, S>(collection: C, test: Visitor<C, S, boolean>, self?: S): boolean {
  const items: any = collection;
  if (isFunction(items.every)) return items.every(test, self);
  if (isList(items)) return array.every(items, test, self);
  return !search(items, (value, key) => !test.call(self as S, value, key, items));
}

/**
 * The values that `test` accepts: as an array for a list or a set, and else as an object.
 * @closure return {!Object|!Array<?>}
 */
export function filter<C, S>(collection: C, test: Visitor<C, S, boolean>, self?: S): any {
  const items: any = collection;
  if (isFunction(items.filter)) return items.filter(test, self);
  if (isList(items)) return array.filter(items, test, self);
  return gather(
    items,
    (value, key, emit) => test.call(self as S, value, key, items) && emit(value),
  );
}

/**
 * What `transform` makes of the values: as an array for a list or a set, and else as an object.
 * @closure return {!Object<R>|!Array<R>}
 */
export function map<C, S, R>(
  collection: C,
  transform: Visitor<C, S, R>,
  self?: S,
): {[key: string]: R} | R[] {
  const items: any = collection;
  if (isFunction(items.map)) return items.map(transform, self);
  if (isList(items)) return array.map(items, transform, self);
  return gather(items, (value, key, emit) => emit(transform.call(self as S, value, key, items)));
}
