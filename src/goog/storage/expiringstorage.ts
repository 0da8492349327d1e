/**
 * @fileoverview A storage whose values can have a time limit.
 * @provide goog.storage.ExpiringStorage = ExpiringStorage
 */

import {now} from '../../base/base.js';
import type {Mechanism} from './mechanism/mechanism.js';
import {RichStorage, Wrapper} from './richstorage.js';

/** An expired value is removed when it is next read. Times are in milliseconds since 1970. */
export class ExpiringStorage extends RichStorage {
  /** The note of when a value expires. */
  protected static readonly EXPIRATION_TIME_KEY: string = 'expiration';
  /** The note of when a value was stored. */
  protected static readonly CREATION_TIME_KEY: string = 'creation';

  constructor(mechanism: Mechanism) {
    super(mechanism);
  }

  /** When the value was stored, if that is noted. */
  static getCreationTime(wrapper: object): number | undefined {
    return (wrapper as any)[ExpiringStorage.CREATION_TIME_KEY];
  }

  /** When the value expires, if ever. */
  static getExpirationTime(wrapper: object): number | undefined {
    return (wrapper as any)[ExpiringStorage.EXPIRATION_TIME_KEY];
  }

  /** Tells whether the value's time is up, or it comes from the future because the clock was put back. */
  static isExpired(wrapper: object): boolean {
    const time = now();
    return (
      time > (ExpiringStorage.getExpirationTime(wrapper) || Infinity) ||
      time < (ExpiringStorage.getCreationTime(wrapper) || -Infinity)
    );
  }

  /** Stores `value` until `expiration`, or for good. A time in the past removes the key. */
  override set(key: string, value: unknown, expiration?: number): void {
    const time = now();
    const wrapper: any = Wrapper.wrapIfNecessary(value);
    if (!wrapper || (expiration && expiration < time)) return super.remove(key);
    if (expiration) wrapper[ExpiringStorage.EXPIRATION_TIME_KEY] = expiration;
    wrapper[ExpiringStorage.CREATION_TIME_KEY] = time;
    super.set(key, wrapper);
  }

  /**
   * The value with its notes, or undefined. With `evenIfExpired`, an expired one is given and kept.
   * @closure return {!Object|undefined}
   */
  override getWrapper(key: string, evenIfExpired?: boolean): {[note: string]: any} | undefined {
    const wrapper = super.getWrapper(key);
    if (!wrapper || evenIfExpired || !ExpiringStorage.isExpired(wrapper)) return wrapper;
    // Not `this.remove`: a subclass may have translated the key already.
    super.remove(key);
    return undefined;
  }
}
