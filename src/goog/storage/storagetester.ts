/**
 * @fileoverview Checks the contract of `goog.storage.Storage` on a subclass.
 * @provide goog.storage.storageTester
 */

import {assertObjectEquals, assertUndefined} from '../testing/asserts.js';
import type {Storage as GoogStorage} from './storage.js';

const SAMPLES: unknown[] = ['tea', '', 0, -2.5, true, null, [1, ['two']], {'cup': {'full': false}}];

/** Any JSON value must come back as it went in, under its own key, until it is replaced or removed. */
export function runBasicTests(storage: GoogStorage): void {
  // A storage may have room for only a few.
  const keys = ['left', 'right'];
  SAMPLES.slice(1).forEach((_sample, start) => {
    keys.forEach((key, at) => storage.set(key, SAMPLES[start + at]));
    keys.forEach((key, at) =>
      assertObjectEquals(`get('${key}')`, SAMPLES[start + at], storage.get(key)),
    );
  });
  storage.set(keys[0], undefined);
  assertUndefined('A key that was set to undefined', storage.get(keys[0]));
  for (const key of keys) {
    storage.remove(key);
    assertUndefined('A key that was removed', storage.get(key));
  }
}
