/**
 * @fileoverview A map with any number of values for each key.
 * @provide goog.labs.structs.Multimap = Multimap
 */

/** Keys and values keep the order in which they were added. A key may have one value twice. */
export class Multimap<K, V> {
  private readonly lists: Map<K, V[]> = new Map();
  private total: number = 0;

  /** Removes everything. */
  clear(): void {
    this.lists.clear();
    this.total = 0;
  }

  /** A shallow copy. */
  clone(): Multimap<K, V> {
    const copy = new Multimap<K, V>();
    copy.addAllFromMultimap(this);
    return copy;
  }

  /** Adds a value after those that `key` has. */
  add(key: K, value: V): void {
    if (!this.lists.has(key)) this.lists.set(key, []);
    this.lists.get(key)!.push(value);
    this.total++;
  }

  /** Adds each of `values`. */
  addAllValues(key: K, values: V[]): void {
    values.forEach((value) => this.add(key, value));
  }

  /** Adds each entry of `other`. */
  addAllFromMultimap(other: Multimap<K, V>): void {
    other.getEntries().forEach((entry) => this.add(entry[0], entry[1]));
  }

  /** Makes `values` all that `key` has. */
  replaceValues(key: K, values: V[]): void {
    this.removeAll(key);
    this.addAllValues(key, values);
  }

  /** A copy of the values of `key`. */
  get(key: K): V[] {
    return this.lists.get(key)?.slice() || [];
  }

  /** Removes the first such entry, and tells whether there was one. */
  remove(key: K, value: V): boolean {
    const at = this.indexOf(key, value);
    if (at < 0) return false;
    const list = this.lists.get(key)!;
    list.splice(at, 1);
    if (!list.length) this.lists.delete(key);
    this.total--;
    return true;
  }

  /** Removes `key`, and tells whether it was there. */
  removeAll(key: K): boolean {
    this.total -= this.lists.get(key)?.length || 0;
    return this.lists.delete(key);
  }

  /** Tells whether there is no entry. */
  isEmpty(): boolean {
    return !this.total;
  }

  /** How many entries there are. */
  getCount(): number {
    return this.total;
  }

  /** Tells whether `key` has `value`, by `Object.is`. */
  containsEntry(key: K, value: V): boolean {
    return this.indexOf(key, value) >= 0;
  }

  /** Tells whether `key` has a value. */
  containsKey(key: K): boolean {
    return this.lists.has(key);
  }

  /** Tells whether any key has `value`. */
  containsValue(value: V): boolean {
    return this.getValues().includes(value);
  }

  /** Each key, once. */
  getKeys(): K[] {
    return Array.from(this.lists.keys());
  }

  /** The values, key by key. */
  getValues(): V[] {
    return Array.from(this.lists.values()).flatMap((list) => list);
  }

  /** Each `[key, value]`, key by key. */
  getEntries(): Array<[K, V]> {
    return this.getKeys().flatMap((key) => this.get(key).map((value): [K, V] => [key, value]));
  }

  private indexOf(key: K, value: V): number {
    return this.lists.get(key)?.findIndex((other) => Object.is(other, value)) ?? -1;
  }
}
