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
  const count = mechanism.getCount();
  const deadlines = [2500, 500, undefined, 1500];
  deadlines.forEach((deadline, at) => storage.set(`item${at}`, at, deadline));
  for (let time = 0; time <= 3000; time += 1000) {
    if (time) clock.tick(1000);
    storage.collect();
    const isKept = deadlines.map((deadline) => !deadline || deadline > time);
    // Before any `get`, which drops an expired value by itself.
    assertEquals(
      `Entries after ${time} ms`,
      count + isKept.filter(Boolean).length,
      mechanism.getCount(),
    );
    isKept.forEach((kept, at) =>
      assertEquals(`item${at} after ${time} ms`, kept ? at : undefined, storage.get(`item${at}`)),
    );
  }
  storage.remove('item2');
  assertNull('A key that was removed', mechanism.get('item2'));
  clock.uninstall();
}
