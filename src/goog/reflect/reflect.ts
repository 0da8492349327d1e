/**
 * @fileoverview Ways to tell the compiler about renaming and side effects. It knows these functions by name.
 * @provide goog.reflect
 */

import {hasOwn, setOwn} from '../object/_own.js';

/** Gives `literal` back. The compiler renames its keys as it renames the properties of `type`. */
export function object(type: Function, literal: object | null): object | null {
  return literal;
}

/** Gives `name` back. The compiler renames it as it renames that property of `owner`. */
export function objectProperty(name: string, owner: object): string {
  return name;
}

/** Behind a quoted key, so that the compiler cannot see that the call does nothing. */
const sink: {[key: string]: (value: unknown) => void} = {' ': () => {}};

/**
 * Gives `value` back, and keeps the compiler from dropping the expression that computed it.
 * @noinline
 */
export function sinkValue<T>(value: T): T {
  sink[' '](value);
  return value;
}

/** Tells whether reading `owner[name]` is allowed. It throws on a window of another origin. */
export function canAccessProperty(owner: object | null, name: string): boolean {
  try {
    sinkValue((owner as {[key: string]: unknown})[name]);
    return true;
  } catch {
    return false;
  }
}

/**
 * Gives `compute(key)`, kept in `store` under `key` or `keyOf(key)`. The compiler drops a call whose result is unused.
 * @closure param {!Object<K, V>} store
 */
export function cache<K, V>(
  store: {[key: string]: V},
  key: any,
  compute: (key: any) => V,
  keyOf?: (key: any) => K,
): V {
  const slot = keyOf ? keyOf(key) : key;
  return hasOwn(store, slot) ? store[slot] : setOwn(store, slot, compute(key));
}
