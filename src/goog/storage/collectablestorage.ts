/**
 * @fileoverview An expiring storage that can be swept.
 * @provide goog.storage.CollectableStorage = CollectableStorage
 */

import * as iter from '../iter/iter.js';
import {ErrorCode} from './errorcode.js';
import {ExpiringStorage} from './expiringstorage.js';
import type {IterableMechanism} from './mechanism/iterablemechanism.js';
import {Wrapper} from './richstorage.js';

/** Frees the space of expired values that nobody reads any more. */
export class CollectableStorage extends ExpiringStorage {
  constructor(mechanism: IterableMechanism) {
    super(mechanism);
  }

  /** Removes the expired values. If `isStrict`, also whatever this class could not have written. */
  collect(isStrict?: boolean): void {
    this.collectInternal((this.mechanism as IterableMechanism).__iterator__(true), isStrict);
  }

  /** Collects among `keys`, as the mechanism knows them, and gives those that are now gone. */
  protected collectInternal(keys: iter.Iterable, isStrict?: boolean): string[] {
    // Listed first, since removing would disturb the iterator.
    const garbage: string[] = iter
      .toArray<any>(keys as any)
      .filter((key) => this.isGarbage(key, !!isStrict));
    garbage.forEach((key) => super.remove(key));
    return garbage;
  }

  private isGarbage(key: string, isStrict: boolean): boolean {
    try {
      const wrapper = super.getWrapper(key, true);
      if (!wrapper || ExpiringStorage.isExpired(wrapper)) return true;
      Wrapper.unwrap(wrapper);
      return false;
    } catch (error) {
      if (error !== ErrorCode.INVALID_VALUE) throw error;
      return isStrict;
    }
  }
}
