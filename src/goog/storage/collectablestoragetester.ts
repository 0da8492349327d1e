/**
 * @fileoverview Checks the contract of `goog.storage.CollectableStorage` on a subclass.
 * @provide goog.storage.collectableStorageTester
 */

import {assertEquals, assertNull} from '../testing/asserts.js';
import type {MockClock} from '../testing/mockclock.js';
import type {CollectableStorage} from './collectablestorage.js';
import type {IterableMechanism} from './mechanism/iterablemechanism.js';

/**
 * `collect` must take what has expired out of `mechanism`, and nothing else. `clock` must be installed and
 * stand at 0. It is uninstalled at the end.
 */
export function runBasicTests(
  mechanism: IterableMechanism,
  clock: MockClock,
  storage: CollectableStorage,
): void {
  const deadlines = [2500, 500, undefined, 1500];
  deadlines.forEach((deadline, at) => storage.set(`item${at}`, at, deadline));
  for (let time = 0; time <= 3000; time += 1000) {
    if (time) clock.tick(1000);
    storage.collect();
    deadlines.forEach((deadline, at) => {
      const isKept = !deadline || deadline > time;
      const comment = `item${at} after ${time} ms`;
      // First, since the storage's `get` drops an expired value by itself.
      if (!isKept) assertNull(comment, mechanism.get(`item${at}`));
      assertEquals(comment, isKept ? at : undefined, storage.get(`item${at}`));
    });
  }
  storage.remove('item2');
  assertNull('A key that was removed', mechanism.get('item2'));
  clock.uninstall();
}
