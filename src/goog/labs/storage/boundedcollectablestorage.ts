/**
 * @fileoverview A storage that holds a limited number of values.
 * @provide goog.labs.storage.BoundedCollectableStorage = BoundedCollectableStorage
 */

import {CollectableStorage} from '../../storage/collectablestorage.js';
import {ErrorCode} from '../../storage/errorcode.js';
import {ExpiringStorage} from '../../storage/expiringstorage.js';
import type {IterableMechanism} from '../../storage/mechanism/iterablemechanism.js';

/** Holds the other keys, oldest first. */
const INDEX_KEY = 'bounded-collectable-storage';

/** When it is full, expired values go first, and then those that were set longest ago. */
export class BoundedCollectableStorage extends CollectableStorage {
  private readonly capacity: number;

  constructor(mechanism: IterableMechanism, capacity: number) {
    super(mechanism);
    this.capacity = capacity;
  }

  override set(key: string, value: unknown, expiration?: number): void {
    super.set(key, value, expiration);
    let keys = this.readIndex().filter((other) => other !== key);
    if (value !== undefined && keys.push(key) >= this.capacity)
      keys = this.dropOldest(this.dropExpired(keys));
    super.set(INDEX_KEY, keys);
  }

  override remove(key: string): void {
    super.remove(key);
    super.set(
      INDEX_KEY,
      this.readIndex().filter((other) => other !== key),
    );
  }

  override collect(isStrict?: boolean): void {
    super.set(INDEX_KEY, this.dropExpired(this.readIndex(), isStrict));
  }

  /** Removes the oldest values beyond the limit, after `collect(isStrict)` unless `keepsExpired`. */
  collectOversize(keepsExpired?: boolean, isStrict?: boolean): void {
    const keys = this.readIndex();
    super.set(INDEX_KEY, this.dropOldest(keepsExpired ? keys : this.dropExpired(keys, isStrict)));
  }

  private dropExpired(keys: string[], isStrict?: boolean): string[] {
    const gone = new Set(this.collectInternal(keys, isStrict));
    return keys.filter((key) => !gone.has(key));
  }

  private dropOldest(keys: string[]): string[] {
    const excess = Math.max(0, keys.length - this.capacity);
    keys.slice(0, excess).forEach((key) => super.remove(key));
    return keys.slice(excess);
  }

  /** The stored index, or else one made from the times at which the values were set. */
  private readIndex(): string[] {
    const stored = super.get(INDEX_KEY);
    if (Array.isArray(stored)) return stored;
    const found: Array<{key: string; time: number}> = [];
    Array.from(this.mechanism as IterableMechanism).forEach((key) => {
      try {
        const wrapper = key === INDEX_KEY ? null : this.getWrapper(key, true);
        if (wrapper) found.push({key, time: ExpiringStorage.getCreationTime(wrapper) || 0});
      } catch (error) {
        // Someone else's value is not this storage's to count or remove.
        if (error !== ErrorCode.INVALID_VALUE) throw error;
      }
    });
    return found.sort((a, b) => a.time - b.time).map(({key}) => key);
  }
}
