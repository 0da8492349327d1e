/**
 * @fileoverview A mechanism that can list its contents.
 * @provide goog.storage.mechanism.IterableMechanism = IterableMechanism
 */

import {abstractMethod} from '../../../base/base.js';
import type {GoogIterator} from '../../iter/_iterator.js';
import {Mechanism} from './mechanism.js';

/**
 * A subclass supplies `__iterator__`, and gets the rest from that.
 * @closure implements {Iterable<string>}
 */
export abstract class IterableMechanism extends Mechanism {
  constructor() {
    super();
  }

  /** Iterates over the values, or the keys. */
  __iterator__(wantsKeys?: boolean): GoogIterator<any> {
    return abstractMethod();
  }

  /** Iterates over the keys. */
  [Symbol.iterator](): IterableIterator<string> {
    const keys = this.__iterator__(true);
    const iterator: any = {next: () => keys.next(), [Symbol.iterator]: () => iterator};
    return iterator;
  }

  /** The number of keys. */
  getCount(): number {
    return Array.from(this).length;
  }

  /** Removes every key. */
  clear(): void {
    Array.from(this).forEach((key) => this.remove(key));
  }
}
