/**
 * @fileoverview Intervals of IndexedDB's keys.
 * @provide goog.db.KeyRange = KeyRange
 */

/** A bound is included unless it is called open. An invalid key throws the browser's `DataError`. */
export class KeyRange {
  private readonly native: IDBKeyRange;

  constructor(native: IDBKeyRange) {
    this.native = native;
  }

  /** One key. */
  static only(key: any): KeyRange {
    return new KeyRange(IDBKeyRange.only(key));
  }

  /** The keys between two. */
  static bound(lower: any, upper: any, isLowerOpen?: boolean, isUpperOpen?: boolean): KeyRange {
    return new KeyRange(IDBKeyRange.bound(lower, upper, isLowerOpen, isUpperOpen));
  }

  /** The keys from `lower` up. */
  static lowerBound(lower: any, isOpen?: boolean): KeyRange {
    return new KeyRange(IDBKeyRange.lowerBound(lower, isOpen));
  }

  /** The keys up to `upper`. */
  static upperBound(upper: any, isOpen?: boolean): KeyRange {
    return new KeyRange(IDBKeyRange.upperBound(upper, isOpen));
  }

  /** The browser's own range. */
  range(): IDBKeyRange {
    return this.native;
  }
}
