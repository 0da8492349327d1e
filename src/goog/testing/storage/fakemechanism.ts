/**
 * @fileoverview A storage mechanism in memory.
 * @provide goog.testing.storage.FakeMechanism = FakeMechanism
 */

import {GoogIterator} from '../../iter/_iterator.js';
import {IterableMechanism} from '../../storage/mechanism/iterablemechanism.js';

/** Keeps its values for as long as it lives. */
export class FakeMechanism extends IterableMechanism {
  private readonly items = new Map<string, string>();

  constructor() {
    super();
  }

  /** Stores a value. */
  override set(key: string, value: string): void {
    this.items.set(key, value);
  }

  /** The value, or null. */
  override get(key: string): string | null {
    return this.items.get(key) ?? null;
  }

  /** Removes a key. */
  override remove(key: string): void {
    this.items.delete(key);
  }

  /** Goes through the keys, or the values. */
  override __iterator__(wantsKeys?: boolean): GoogIterator<any> {
    const source: any = wantsKeys ? this.items.keys() : this.items.values();
    const iterator = new GoogIterator<any>();
    iterator.next = () => source.next();
    return iterator;
  }
}
