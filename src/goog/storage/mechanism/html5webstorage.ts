/**
 * @fileoverview The mechanism over a Web Storage area.
 * @provide goog.storage.mechanism.HTML5WebStorage = HTML5WebStorage
 */

import {createEs6IteratorYield, GoogIterator} from '../../iter/_iterator.js';
import {ErrorCode} from './errorcode.js';
import {IterableMechanism} from './iterablemechanism.js';

const PROBE_KEY = '__sak';

/** The base of `HTML5LocalStorage` and `HTML5SessionStorage`. */
export class HTML5WebStorage extends IterableMechanism {
  private readonly area: Storage;

  /** `area` is null where the browser withholds it. */
  constructor(area: Storage | null) {
    super();
    this.area = area as any;
  }

  /** Tells whether something can be stored, by trying. */
  isAvailable(): boolean {
    try {
      this.area.setItem(PROBE_KEY, '1');
      this.area.removeItem(PROBE_KEY);
    } catch {
      return false;
    }
    return true;
  }

  /** Stores `value`. If that fails, throws `QUOTA_EXCEEDED`, or `STORAGE_DISABLED` if nothing else is stored. */
  override set(key: string, value: string): void {
    try {
      this.area.setItem(key, value);
    } catch {
      throw this.area?.length ? ErrorCode.QUOTA_EXCEEDED : ErrorCode.STORAGE_DISABLED;
    }
  }

  /** The value, or null. */
  override get(key: string): string | null {
    const item = this.area.getItem(key);
    if (item === null || typeof item === 'string') return item;
    throw ErrorCode.INVALID_VALUE;
  }

  /** Removes the key, if it is there. */
  override remove(key: string): void {
    this.area.removeItem(key);
  }

  /** The number of keys. */
  override getCount(): number {
    return this.area.length;
  }

  /** Removes every key. */
  override clear(): void {
    this.area.clear();
  }

  /** The key at `index` in the browser's order, or null. */
  key(index: number): string | null {
    return this.area.key(index);
  }

  /** Iterates over the values, or the keys. */
  override __iterator__(wantsKeys?: boolean): GoogIterator<any> {
    const iterator = new GoogIterator<any>();
    let index = 0;
    iterator.next = () => {
      if (index >= this.area.length) return {done: true, value: undefined};
      const key: any = this.area.key(index++);
      const item = wantsKeys ? key : this.area.getItem(key);
      if (typeof item !== 'string') throw ErrorCode.INVALID_VALUE;
      return createEs6IteratorYield(item);
    };
    return iterator;
  }
}
