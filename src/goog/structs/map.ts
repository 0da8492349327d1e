/**
 * @fileoverview A map whose keys are compared as strings.
 * @provide goog.structs.Map = Map
 */

import {fromNative} from '../iter/_iterator.js';
import type {Iterator as GoogIterator} from '../iter/iter.js';
import {setOwn} from '../object/_own.js';
import {failFast, NativeMap, toName} from './_keyed.js';

/**
 * Keeps its keys in the order of insertion, each in the form in which it was first given. Adding or
 * removing a key makes the iterators that exist throw. New code should use the platform's `Map`.
 */
class StructsMap<K, V> {
  /** The number of entries. Only read it. */
  size = 0;
  private readonly store: Map<unknown, {key: any; value: V}> = new NativeMap();
  private edits = 0;

  /** Starts with the entries of a map or an object, or with alternating keys and values. */
  constructor(...initial: unknown[]) {
    if (initial.length < 2) {
      this.addAll(initial[0] as any);
      return;
    }
    if (initial.length % 2) throw new Error('Uneven number of arguments');
    for (let at = 0; at < initial.length; at += 2) this.set(initial[at], initial[at + 1] as V);
  }

  /** How `equals` compares values by default: with `===`. */
  static defaultEquals(a: unknown, b: unknown): boolean {
    return a === b;
  }

  /** The value under `key`, or `fallback` if there is no such key. */
  get<F = undefined>(key: unknown, fallback?: F): V | F {
    const entry = this.store.get(toName(key));
    return entry ? entry.value : (fallback as F);
  }

  /** Stores `value` under `key`. */
  set(key: unknown, value: V): any {
    const name = toName(key);
    const entry = this.store.get(name);
    if (entry) {
      entry.value = value;
    } else {
      this.store.set(name, {key, value});
      this.noteEdit();
    }
  }

  /** Stores the entries of another map or of an object. */
  addAll(source: object | null): void {
    if (source instanceof StructsMap) source.forEach((value, key) => this.set(key, value));
    else for (const key in source) this.set(key, (source as {[key: string]: V})[key]);
  }

  /** Removes `key`, and tells whether it was there. */
  delete(key: unknown): boolean {
    const wasThere = this.store.delete(toName(key));
    if (wasThere) this.noteEdit();
    return wasThere;
  }

  /** The same as `delete`. */
  remove(key: unknown): boolean {
    return this.delete(key);
  }

  /** Removes all entries. */
  clear(): void {
    this.store.clear();
    this.noteEdit();
  }

  /** Tells whether there is an entry for `key`. */
  has(key: unknown): boolean {
    return this.store.has(toName(key));
  }

  /** The same as `has`. */
  containsKey(key: unknown): boolean {
    return this.has(key);
  }

  /** Tells whether some value is `==` to `value`. */
  containsValue(value: V): boolean {
    return this.getValues().some((other) => other == value);
  }

  /** The `size`. */
  getCount(): number {
    return this.size;
  }

  /** Tells whether there are no entries. */
  isEmpty(): boolean {
    return !this.size;
  }

  /** The keys. */
  getKeys(): string[] {
    return Array.from(this.store.values()).map((entry) => entry.key);
  }

  /** The values. */
  getValues(): V[] {
    return Array.from(this.store.values()).map((entry) => entry.value);
  }

  /** Calls `visit` for each key that there was at the start, so it may change the map. */
  forEach<S>(visit: (this: S, value: V, key: K, map: StructsMap<K, V>) => any, self?: S): void {
    this.getKeys().forEach((key: any) => visit.call(self as S, this.get(key) as V, key, this));
  }

  /** Tells whether `other` has the same keys, with values that are `===`, or equal by `areEqual`. */
  equals(other: StructsMap<any, any> | null, areEqual?: (a: V, b: V) => boolean): boolean {
    const isEqualAt = (key: string): boolean =>
      other!.containsKey(key) &&
      (areEqual || StructsMap.defaultEquals)(this.get(key) as V, other!.get(key));
    return other === this || (other!.getCount() == this.size && this.getKeys().every(isEqualAt));
  }

  /** A shallow copy. */
  clone(): StructsMap<K, V> {
    return new StructsMap(this);
  }

  /** A map from each value to its key. Of equal values, the last wins. */
  transpose(): StructsMap<any, any> {
    const transposed = new StructsMap<any, any>();
    this.forEach((value, key) => transposed.set(value, key));
    return transposed;
  }

  /**
   * A plain object with the same entries.
   * @closure return {!Object}
   */
  toObject(): {[key: string]: V} {
    const object: any = {};
    this.store.forEach((entry, name) => setOwn(object, name, entry.value));
    return object;
  }

  /** Iterates over the keys. */
  keys(): IterableIterator<K> {
    return this.iterate((entry) => entry.key);
  }

  /** Iterates over the values. */
  values(): IterableIterator<V> {
    return this.iterate((entry) => entry.value);
  }

  /**
   * Iterates over `[key, value]` pairs.
   * @closure return {!IteratorIterable<!Array<K|V>>}
   */
  entries(): IterableIterator<[K, V]> {
    return this.iterate((entry) => [entry.key, entry.value]);
  }

  /** Like `keys`, for goog.iter. */
  getKeyIterator(): GoogIterator<any> {
    return fromNative(this.keys());
  }

  /** Like `values`, for goog.iter. */
  getValueIterator(): GoogIterator<any> {
    return fromNative(this.values());
  }

  /** Lets goog.iter read the values, or the keys. */
  __iterator__(wantsKeys?: boolean): GoogIterator<any> {
    return wantsKeys ? this.getKeyIterator() : this.getValueIterator();
  }

  private iterate(pick: (entry: {key: any; value: V}) => any): IterableIterator<any> {
    return failFast(this.store.values(), () => this.edits, pick);
  }

  private noteEdit(): void {
    this.size = this.store.size;
    this.edits++;
  }
}

export {StructsMap as Map};
