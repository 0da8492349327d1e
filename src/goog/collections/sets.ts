/**
 * @fileoverview Functions on a `Set`, or on anything with its shape.
 * @provide goog.collections.sets
 */

import {concat, filter} from './iters.js';

/**
 * The part of `Set` that `goog.structs.Set` also has.
 * @closure extends {Iterable<T>}
 */
export interface SetLike<T> extends Iterable<T> {
  /** The number of members. */
  readonly size: number;
  /** Makes `value` a member. */
  add(value: T): any;
  /** Removes `value`, and tells whether it was a member. */
  delete(value: T): boolean;
  /** Tells whether `value` is a member. */
  has(value: T): boolean;
}

/** Adds each of `values` to `set`. */
export function addAll<T>(set: SetLike<T>, values: Iterable<T>): void {
  for (const value of values) set.add(value);
}

/** Removes each of `values` from `set`. */
export function removeAll<T>(set: SetLike<T>, values: Iterable<T>): void {
  for (const value of values) set.delete(value);
}

/** Tells whether each of `values` is in `set`. */
export function hasAll<T>(set: SetLike<T>, values: Iterable<T>): boolean {
  for (const value of values) if (!set.has(value)) return false;
  return true;
}

/** What is in both, in the order of `b`. */
export function intersection<T>(a: SetLike<T>, b: Iterable<T>): Set<T> {
  return new Set(filter(b, (value) => a.has(value)));
}

/** What is in either. */
export function union<T>(a: SetLike<T>, b: Iterable<T>): Set<T> {
  return new Set(concat<T>(a, b));
}

/** What is in `a` and not in `b`. */
export function difference<T>(a: SetLike<T>, b: Iterable<T>): Set<T> {
  const rest = new Set(a);
  removeAll(rest, b);
  return rest;
}

/** What is in exactly one of the two. */
export function symmetricDifference<T>(a: Set<T>, b: Set<T>): Set<T> {
  return union(
    difference(a, b),
    filter(b, (value) => !a.has(value)),
  );
}

/** Tells whether every member of `set` is in `other`. */
export function isSubsetOf<T>(set: SetLike<T>, other: SetLike<T> | T[]): boolean {
  return hasAll(Array.isArray(other) ? new Set(other) : other, set);
}

/** Tells whether the two have the same members. An array must have each just once. */
export function equals<T>(set: SetLike<T>, other: SetLike<T> | T[]): boolean {
  return set.size === (Array.isArray(other) ? other.length : other.size) && isSubsetOf(set, other);
}
