/** @fileoverview Reading and writing single entries. */

import {isArrayLike} from '../../base/base.js';
import {hasOwn, setOwn} from './_own.js';
import type {Dictionary, Entries} from './_types.js';

/** Tells whether `object` has or inherits `key`, other than from `Object.prototype`. */
export function containsKey(object: object | null, key: any): boolean {
  if (object === null || !(key in object)) return false;
  if (!(key in Object.prototype)) return true;
  let owner = object;
  while (owner && !hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  return owner !== Object.prototype;
}

/**
 * The value under `key`, or `fallback` if there is no such key.
 * @closure param {?Object<?,V>} object
 */
export function get<V, R = undefined>(
  object: Dictionary<V>,
  key: string,
  fallback?: R,
): V | R | undefined {
  return containsKey(object, key) ? (object as Entries<V>)[key] : fallback;
}

/** Follows a path of keys, given one by one or as a list. Undefined if the path breaks off. */
export function getValueByKeys(
  object: object | null,
  ...keys: Array<string | number | ArrayLike<string | number>>
): unknown {
  const path: any = isArrayLike(keys[0]) ? keys[0] : keys;
  let value: any = object;
  for (let at = 0; at < path.length; at++) value = value?.[path[at]];
  return value;
}

/**
 * Stores `value` under `key`.
 * @closure param {?Object<?,V>} object
 */
export function set<V>(object: Dictionary<V>, key: string, value: V): void {
  setOwn(object as Entries<V>, key, value);
}

/**
 * Like `set`, but throws if the key is there already.
 * @closure param {?Object<?,V>} object
 */
export function add<V>(object: Dictionary<V>, key: string, value: V): void {
  if (containsKey(object, key)) throw new Error(`The object already contains the key "${key}"`);
  set(object, key, value);
}

/**
 * Stores `value` unless the key is there already, and gives the value that the key then has.
 * @closure param {?Object<?,V>} object
 */
export function setIfUndefined<V>(object: Dictionary<V>, key: string, value: V): V {
  return containsKey(object, key)
    ? (object as Entries<V>)[key]
    : setOwn(object as Entries<V>, key, value);
}

/**
 * Like `setIfUndefined`, with a value that is computed only if it is needed.
 * @closure param {?Object<?,V>} object
 */
export function setWithReturnValueIfNotSet<V>(
  object: Dictionary<V>,
  key: string,
  compute: () => V,
): V {
  return containsKey(object, key)
    ? (object as Entries<V>)[key]
    : setOwn(object as Entries<V>, key, compute());
}

/** Deletes `key`, and tells whether it was there. */
export function remove(object: object | null, key: any): boolean {
  return containsKey(object, key) && delete (object as Entries)[key];
}

/** `!containsKey(object, key)`, given what reading the key gave. Most values settle it without a search. */
const isMissing = (object: object, key: string, value: unknown): boolean =>
  (value === undefined || typeof value === 'function' || key === '__proto__') &&
  !containsKey(object, key);

/** Tells whether two objects have the same keys, with values that are `===`. */
export function equals(a: object, b: object): boolean {
  for (const key in a) {
    const value = (b as Entries)[key];
    if (value !== (a as Entries)[key] || isMissing(b, key, value)) return false;
  }
  for (const key in b) if (isMissing(a, key, (a as Entries)[key])) return false;
  return true;
}
