/**
 * @fileoverview A storage that can keep notes beside each value.
 * @provide goog.storage.RichStorage = RichStorage
 * @provide goog.storage.RichStorage.Wrapper
 */

import {ErrorCode} from './errorcode.js';
import type {Mechanism} from './mechanism/mechanism.js';
import {Storage} from './storage.js';

/** Stores `{"data": value}`. Any other key of that object is a note. */
export class RichStorage extends Storage {
  /** The key of the value in its wrapper. */
  protected static readonly DATA_KEY: string = 'data';

  constructor(mechanism: Mechanism) {
    super(mechanism);
  }

  /** Stores `value`, which may be a `Wrapper` with notes. */
  override set(key: string, value: unknown): void {
    super.set(key, Wrapper.wrapIfNecessary(value));
  }

  /**
   * The value with its notes, or undefined. Throws `INVALID_VALUE` if something else is stored.
   * @closure return {!Object|undefined}
   */
  getWrapper(key: string): {[note: string]: any} | undefined {
    const stored: any = super.get(key);
    if (stored !== undefined && !(stored instanceof Object)) throw ErrorCode.INVALID_VALUE;
    return stored;
  }

  /** The value without its notes, or undefined. */
  override get(key: string): unknown {
    return Wrapper.unwrapIfPossible(this.getWrapper(key));
  }
}

/**
 * A value, to which notes can be added under quoted keys.
 * @closure unrestricted
 */
export class Wrapper {
  [note: string]: any;

  constructor(value: unknown) {
    (this as any)['data'] = value;
  }

  /** Wraps `value`, unless it is a wrapper or undefined. */
  static wrapIfNecessary(value: unknown): Wrapper | undefined {
    if (value === undefined) return undefined;
    return value instanceof Wrapper ? value : new Wrapper(value);
  }

  /** The value in `wrapper`. Throws `INVALID_VALUE` if it has none. */
  static unwrap(wrapper: object): unknown {
    const value = (wrapper as any)['data'];
    if (value === undefined) throw ErrorCode.INVALID_VALUE;
    return value;
  }

  /** Like `unwrap`, but gives undefined for no wrapper. */
  static unwrapIfPossible(wrapper: object | undefined): unknown {
    return wrapper ? Wrapper.unwrap(wrapper) : undefined;
  }
}
// goog.testing compares constructors, and a wrapper must equal the plain object that is read back.
(Wrapper.prototype as any).constructor = Object;
