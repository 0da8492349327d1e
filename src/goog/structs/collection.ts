/**
 * @fileoverview What sets and trees have in common.
 * @provide goog.structs.Collection = Collection
 */

/**
 * A group of values.
 * @closure interface
 */
export interface Collection<T> {
  /** Puts `value` in. */
  add(value: T): any;
  /** Takes `value` out. */
  remove(value: T): any;
  /** Tells whether `value` is in. */
  contains(value: T): boolean;
  /** The number of values. */
  getCount(): number;
}
