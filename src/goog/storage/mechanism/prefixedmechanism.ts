/**
 * @fileoverview Lets several users share one mechanism.
 * @provide goog.storage.mechanism.PrefixedMechanism = PrefixedMechanism
 */

import {createEs6IteratorYield, GoogIterator} from '../../iter/_iterator.js';
import {IterableMechanism} from './iterablemechanism.js';

/**
 * The part of another mechanism whose keys start with `prefix::`.
 * @final
 */
export class PrefixedMechanism extends IterableMechanism {
  private readonly shared: IterableMechanism;
  private readonly start: string;

  constructor(shared: IterableMechanism, prefix: string) {
    super();
    this.shared = shared;
    this.start = `${prefix}::`;
  }

  /** Stores `value`. */
  override set(key: string, value: string): void {
    this.shared.set(this.start + key, value);
  }

  /** The value, or null. */
  override get(key: string): string | null {
    return this.shared.get(this.start + key);
  }

  /** Removes the key, if it is there. */
  override remove(key: string): void {
    this.shared.remove(this.start + key);
  }

  /** Iterates over the values, or the keys without their prefix. */
  override __iterator__(wantsKeys?: boolean): GoogIterator<any> {
    const allKeys = this.shared[Symbol.iterator]();
    const iterator = new GoogIterator<any>();
    iterator.next = () => {
      for (;;) {
        const step = allKeys.next();
        if (step.done) return step;
        const key: string = step.value;
        if (key.lastIndexOf(this.start, 0) === 0)
          return createEs6IteratorYield(
            wantsKeys ? key.slice(this.start.length) : this.shared.get(key),
          );
      }
    };
    return iterator;
  }
}
