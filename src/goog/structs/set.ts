/**
 * @fileoverview A set that works with the other goog.structs collections.
 * @provide goog.structs.Set = Set
 */

import {fromNative} from '../iter/_iterator.js';
import type {Iterator as GoogIterator} from '../iter/iter.js';
import {failFast, NativeSet} from './_keyed.js';
import type {Collection} from './collection.js';
import {every, getValues} from './structs.js';

/**
 * Keeps its members in the order of insertion. A `collection` is anything that goog.structs can read.
 * Adding or removing a member makes the iterators that exist throw. New code should use the platform's `Set`.
 */
class StructsSet<T> implements Collection<T>, Iterable<T> {
  /** The number of members. Only read it. */
  size = 0;
  private readonly members: Set<T> = new NativeSet();
  private edits = 0;

  /** Starts with the values of `collection`. */
  constructor(collection?: T[] | object | null) {
    if (collection) this.addAll(collection);
  }

  /** Makes `value` a member. */
  add(value: T): void {
    this.members.add(value);
    this.noteEdit();
  }

  /** Adds the values of `collection`. */
  addAll(collection: object | null): void {
    getValues(collection).forEach((value) => this.add(value));
  }

  /** Removes `value`, and tells whether it was a member. */
  delete(value: T): boolean {
    this.members.delete(value);
    return this.noteEdit();
  }

  /** The same as `delete`. */
  remove(value: T): boolean {
    return this.delete(value);
  }

  /** Removes the values of `collection`. */
  removeAll(collection: object | null): void {
    getValues(collection).forEach((value) => this.delete(value));
  }

  /** Removes all members. */
  clear(): void {
    this.members.clear();
    this.noteEdit();
  }

  /** Tells whether `value` is a member. */
  has(value: T): boolean {
    return this.members.has(value);
  }

  /** The same as `has`. */
  contains(value: T): boolean {
    return this.members.has(value);
  }

  /** Tells whether all values of `collection` are members. */
  containsAll(collection: object | null): boolean {
    return every(collection, (value) => this.has(value));
  }

  /** The `size`. */
  getCount(): number {
    return this.size;
  }

  /** Tells whether there are no members. */
  isEmpty(): boolean {
    return !this.size;
  }

  /** The members. */
  getValues(): T[] {
    return Array.from(this.members);
  }

  /** A shallow copy. */
  clone(): StructsSet<T> {
    return new StructsSet(this);
  }

  /** The values of `collection` that are members, in its order. */
  intersection(collection: object | null): StructsSet<T> {
    return new StructsSet(getValues(collection).filter((value) => this.has(value)));
  }

  /** The members that are not values of `collection`. */
  difference(collection: object | null): StructsSet<T> {
    const excluded = new StructsSet<T>(collection);
    return new StructsSet(this.getValues().filter((value) => !excluded.has(value)));
  }

  /** Tells whether all members are values of `collection`. */
  isSubsetOf(collection: object | null): boolean {
    const given: any = collection;
    // A bare `Collection` can only be asked. Anything that can be listed is indexed first.
    const canBeAsked =
      given instanceof StructsSet || (typeof given.contains === 'function' && !given.getValues);
    const other: any = canBeAsked ? given : new StructsSet(given);
    return this.getValues().every((value) => other.contains(value));
  }

  /** Tells whether `collection` has each member once, and nothing else. */
  equals(collection: object | null): boolean {
    const given: any = collection;
    const count = typeof given.getCount === 'function' ? given.getCount() : getValues(given).length;
    return count == this.size && this.isSubsetOf(collection);
  }

  /** Iterates over the members. */
  values(): IterableIterator<T> {
    return failFast(
      this.members.values(),
      () => this.edits,
      (value) => value,
    );
  }

  /** The same as `values`. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  /** Lets goog.iter read the members. */
  __iterator__(wantsKeys?: boolean): GoogIterator<any> {
    return fromNative(this.values());
  }

  /** Catches up with `members`, and tells whether that had changed. */
  private noteEdit(): boolean {
    if (this.size === this.members.size) return false;
    this.size = this.members.size;
    this.edits++;
    return true;
  }
}

export {StructsSet as Set};
