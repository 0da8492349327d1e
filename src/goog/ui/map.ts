/**
 * @fileoverview The ordered map under `goog.ui.Dialog.ButtonSet`.
 * @provide goog.ui.Map = Map
 */

import {setOwn} from '../object/_own.js';

/** The platform's `Map` behind the methods of `goog.structs.Map`. Keys are not turned into strings. */
class UiMap<K = any, V = any> {
  private readonly entries = new Map<K, V>();

  /** Takes another map, an object, or keys and values in turn. */
  constructor(...source: any[]) {
    if (source.length < 2) {
      if (source[0]) this.addAll(source[0]);
      return;
    }
    if (source.length % 2) throw new Error('Uneven number of arguments');
    for (let i = 0; i < source.length; i += 2) this.set(source[i], source[i + 1]);
  }

  /** The number of entries. */
  getCount(): number {
    return this.entries.size;
  }

  /** Tells whether there is no entry. */
  isEmpty(): boolean {
    return !this.entries.size;
  }

  /** The keys, in the order in which they were added. */
  getKeys(): K[] {
    return Array.from(this.entries.keys());
  }

  /** The values, in the order of their keys. */
  getValues(): V[] {
    return Array.from(this.entries.values());
  }

  /** Tells whether the key is there. */
  containsKey(key: K): boolean {
    return this.entries.has(key);
  }

  /** Tells whether any value is `==` to this one. */
  containsValue(value: V): boolean {
    return this.getValues().some((other) => other == value);
  }

  /** The key's value, or `fallback`. */
  get<D = undefined>(key: any, fallback?: D): V | D {
    return this.entries.has(key) ? this.entries.get(key)! : fallback!;
  }

  /** Sets the key's value, and gives this. */
  set(key: any, value: V): this {
    this.entries.set(key, value);
    return this;
  }

  /** Copies the entries of another map, or an object's own properties. */
  addAll(source: object): void {
    const add = (value: any, key: any): unknown => this.entries.set(key, value);
    const plain = source as {[key: string]: V};
    if (source instanceof UiMap) (source as UiMap).entries.forEach(add);
    else if (source) Object.keys(source).forEach((key) => add(plain[key], key));
  }

  /** Removes the key, and tells whether it was there. */
  remove(key: K): boolean {
    return this.entries.delete(key);
  }

  /** Removes all the entries. */
  clear(): void {
    this.entries.clear();
  }

  /** Calls `visit` with each value, its key and the map, on `self` or else on the map. */
  forEach<T>(visit: (this: T, value: V, key: K, map: any) => any, self?: T): void {
    const scope: any = self === undefined ? this : self;
    this.entries.forEach((value, key) => visit.call(scope, value, key, this));
  }

  /** Tells whether both have the same keys, with values that are `===` or that `areEqual` accepts. */
  equals(other: UiMap, areEqual?: (mine: V, theirs: V) => boolean): boolean {
    const agrees = (key: K): boolean => {
      const mine = this.entries.get(key)!;
      const theirs = other.get(key);
      return other.containsKey(key) && (areEqual ? areEqual(mine, theirs) : mine === theirs);
    };
    return (
      this === other || (this.entries.size == other.getCount() && this.getKeys().every(agrees))
    );
  }

  /** A shallow copy. */
  clone(): UiMap<K, V> {
    return new UiMap<K, V>(this);
  }

  /** The entries as the properties of a new object. */
  toObject(): {[key: string]: V} {
    const object: {[key: string]: V} = {};
    this.entries.forEach((value, key) => setOwn(object, String(key), value));
    return object;
  }
}

export {UiMap as Map};
