/**
 * @fileoverview A binary min-heap.
 * @provide goog.structs.Heap = Heap
 */

/** Gives back its values in the order of their keys, by `<`. Equal keys come in no promised order. */
export class Heap<K, V> {
  // Two parallel arrays, so that sifting compares without following a pointer.
  private ranks: any[] = [];
  private items: any[] = [];

  /** Starts with the entries of a heap or an object. */
  constructor(source?: Heap<any, any> | object | null) {
    if (source) this.insertAll(source);
  }

  /** Adds `value` under `key`. */
  insert(key: K, value: V): void {
    const ranks = this.ranks;
    const items = this.items;
    let gap = ranks.length;
    for (let parent; gap && ranks[(parent = (gap - 1) >> 1)] > key; gap = parent) {
      ranks[gap] = ranks[parent];
      items[gap] = items[parent];
    }
    ranks[gap] = key;
    items[gap] = value;
  }

  /** Adds the entries of a heap or an object. */
  insertAll(source: Heap<any, any> | object | null): void {
    if (source instanceof Heap) {
      const keys = source.getKeys();
      const values = source.getValues();
      if (this.getCount() > 0) {
        keys.forEach((key, at) => this.insert(key, values[at]));
      } else {
        // They are in a heap's order already.
        this.ranks = keys.slice();
        this.items = values.slice();
      }
    } else {
      for (const key in source) this.insert(key as any, (source as any)[key]);
    }
  }

  /** Takes the value with the least key; undefined if there is none. */
  remove(): V {
    const ranks = this.ranks;
    const items = this.items;
    const least = items[0];
    const key = ranks.pop();
    const value = items.pop();
    const count = ranks.length;
    if (!count) return least;
    let gap = 0;
    for (let child = 1; child < count; child = gap * 2 + 1) {
      if (child + 1 < count && ranks[child + 1] < ranks[child]) child++;
      if (ranks[child] > key) break;
      ranks[gap] = ranks[child];
      items[gap] = items[child];
      gap = child;
    }
    ranks[gap] = key;
    items[gap] = value;
    return least;
  }

  /** The value with the least key; undefined if there is none. */
  peek(): V {
    return this.items[0];
  }

  /** The least key; undefined if there is none. */
  peekKey(): K {
    return this.ranks[0];
  }

  /** The keys, unsorted. */
  getKeys(): K[] {
    return this.ranks.slice();
  }

  /** The values, in the order of `getKeys`. */
  getValues(): V[] {
    return this.items.slice();
  }

  /** Tells whether some key is `==` to `key`. */
  containsKey(key: K): boolean {
    return this.ranks.some((other) => other == key);
  }

  /** Tells whether some value is `==` to `value`. */
  containsValue(value: V): boolean {
    return this.items.some((other) => other == value);
  }

  /** A shallow copy. */
  clone(): Heap<K, V> {
    return new Heap(this);
  }

  /** The number of entries. */
  getCount(): number {
    return this.ranks.length;
  }

  /** Tells whether there are no entries. */
  isEmpty(): boolean {
    return !this.ranks.length;
  }

  /** Removes all entries. */
  clear(): void {
    this.ranks = [];
    this.items = [];
  }
}
