/**
 * @fileoverview A set of strings.
 * @provide goog.structs.StringSet = StringSet
 */

import {toIterator, type Iterator as GoogIterator} from '../iter/iter.js';

/** Holds the string forms of its members, ordered as the keys of an object are: integers first. */
export class StringSet {
  private members: any = Object.create(null);
  private count = 0;

  /** Starts with `values`. */
  constructor(values?: any[]) {
    if (values) this.addArray(values);
  }

  /** Makes `value` a member. */
  add(value: unknown): void {
    if (this.members[value as string]) return;
    this.members[value as string] = true;
    this.count++;
  }

  /** Adds each of `values`. */
  addArray(values: any[]): void {
    for (let at = 0; at < values.length; at++) this.add(values[at]);
  }

  /** Adds the members of `other`. */
  addSet(other: StringSet): void {
    this.addArray(other.values());
  }

  /** Removes `value`, and tells whether it was a member. */
  delete(value: unknown): boolean {
    if (!this.members[value as string]) return false;
    this.count--;
    return delete this.members[value as string];
  }

  /** The same as `delete`. */
  remove(value: unknown): boolean {
    return this.delete(value);
  }

  /** Removes each of `values`. */
  removeArray(values: any[]): void {
    for (let at = 0; at < values.length; at++) this.delete(values[at]);
  }

  /** Removes the members of `other`. */
  removeSet(other: StringSet): void {
    this.removeArray(other.values());
  }

  /** Removes all members. */
  clear(): void {
    this.members = Object.create(null);
    this.count = 0;
  }

  /** Tells whether `value` is a member. */
  has(value: unknown): boolean {
    return !!this.members[value as string];
  }

  /** The same as `has`. */
  contains(value: unknown): boolean {
    return this.has(value);
  }

  /** Tells whether all `values` are members. */
  containsArray(values: any[]): boolean {
    return Array.from(values).every((value) => this.has(value));
  }

  /** The members. */
  values(): string[] {
    return Object.keys(this.members);
  }

  /** The same as `values`. */
  getValues(): string[] {
    return this.values();
  }

  /** The number of members. */
  getCount(): number {
    return this.count;
  }

  /** Tells whether there are no members. */
  isEmpty(): boolean {
    return !this.getCount();
  }

  /** Calls `visit` for each member. */
  forEach(
    visit: (value: string, key: undefined, set: StringSet) => any,
    self?: object | null,
  ): void {
    for (const value in this.members) visit.call(self, value, undefined, this);
  }

  /** A copy. */
  clone(): StringSet {
    return new StringSet(this.values());
  }

  /** What is in either set. */
  getUnion(other: StringSet): StringSet {
    return new StringSet(this.values().concat(other.values()));
  }

  /** What is in both sets. */
  getIntersection(other: StringSet): StringSet {
    return new StringSet(this.values().filter((value) => other.has(value)));
  }

  /** What is in this set alone. */
  getDifference(other: StringSet): StringSet {
    return new StringSet(this.values().filter((value) => !other.has(value)));
  }

  /** What is in exactly one of the sets. */
  getSymmetricDifference(other: StringSet): StringSet {
    return this.getDifference(other).getUnion(other.getDifference(this));
  }

  /** Tells whether the sets share no member. */
  isDisjoint(other: StringSet): boolean {
    return !this.values().some((value) => other.has(value));
  }

  /** Tells whether `other` has all members of this set. */
  isSubsetOf(other: StringSet): boolean {
    return other.isSupersetOf(this);
  }

  /** Tells whether this set has all members of `other`. */
  isSupersetOf(other: StringSet): boolean {
    return this.containsArray(other.values());
  }

  /** Tells whether the sets have the same members. */
  equals(other: StringSet): boolean {
    return this.getCount() === other.getCount() && this.isSupersetOf(other);
  }

  /** Lets goog.iter read a snapshot of the members. */
  __iterator__(wantsKeys?: boolean): GoogIterator<any> {
    return toIterator(this.values());
  }
}
