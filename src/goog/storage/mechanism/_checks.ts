/** @fileoverview What the checks of mechanisms share. */

import {assertEquals, assertSameElements} from '../../testing/asserts.js';
import type {IterableMechanism} from './iterablemechanism.js';
import type {Mechanism} from './mechanism.js';

/** Keys that a careless mechanism mistakes for something else. */
export const ODD_KEYS: string[] = ['', ' ', 'a b', '0', 'a=b&c;d', '.-+%/\\"\'<>', 'é€😀'];

/** A step is a key and the value to set, or null to remove it. */
export type Change = [string, string | null];

/** Makes the changes through `writer`. After each, `reader` must have every value as it should then be. */
export function applyChanges(writer: Mechanism, reader: Mechanism, changes: Change[]): void {
  const values = new Map<string, string | null>();
  for (const [key, value] of changes) {
    if (value === null) writer.remove(key);
    else writer.set(key, value);
    values.set(key, value);
    values.forEach((wanted, name) => assertEquals(`get('${name}')`, wanted, reader.get(name)));
  }
}

/** Sets each key to a value of its own. */
export function fill(mechanism: Mechanism, keys: string[]): void {
  for (const key of keys) mechanism.set(key, `of ${key}`);
}

/** It must list and count just `keys`, with the values of `fill`. */
export function assertHolds(mechanism: IterableMechanism, keys: string[]): void {
  assertSameElements('The keys', keys, Array.from(mechanism));
  assertEquals('getCount()', keys.length, mechanism.getCount());
  for (const key of keys) assertEquals(`get('${key}')`, `of ${key}`, mechanism.get(key));
}

/** It must give null for each of `keys`. */
export function assertLacks(mechanism: Mechanism, keys: string[]): void {
  for (const key of keys) assertEquals(`get('${key}')`, null, mechanism.get(key));
}
