/**
 * @fileoverview An ordered map that can serve as a cache.
 * @provide goog.structs.LinkedMap = LinkedMap
 */

import {toName} from './_keyed.js';

/** An entry in a ring. */
class Link<V> {
  key: any;
  value: V;
  previous: Link<V> = this;
  next: Link<V> = this;
  isRemoved = false;

  constructor(key: any, value: V) {
    this.key = key;
    this.value = value;
  }
}

/** Keeps its own pointers, so that a walk that stands on `link` can go on. */
function detach(link: Link<any>): void {
  link.previous.next = link.next;
  link.next.previous = link.previous;
}

function attachAfter(previous: Link<any>, link: Link<any>): void {
  link.previous = previous;
  link.next = previous.next;
  previous.next = link.next.previous = link;
}

/** `start`, and then the other links of its ring from the last to the first. */
function ringBackwards(start: Link<any>): Array<Link<any>> {
  const links = [start];
  for (let link = start.previous; link !== start; link = link.previous) links.push(link);
  return links;
}

type Visitor<K, V, S, R> = (this: S, value: V, key: K, map: LinkedMap<K, V>) => R;

/** Compares keys as strings. The order is that of insertion, or for a cache the most recently used first. */
export class LinkedMap<K, V> {
  private readonly links = new Map<unknown, Link<V>>();
  /** Stands between the last entry and the first. */
  private readonly anchor = new Link<V>('', undefined as V);
  private readonly isCache: boolean;
  private limit: number;
  private onEvict: ((key: string, value: V) => any) | undefined;

  /** Beyond `maxCount` entries, the oldest or least recently used is evicted. 0 is no limit. */
  constructor(maxCount?: number, isCache?: boolean, onEvict?: (key: string, value: V) => any) {
    this.limit = maxCount || Infinity;
    this.isCache = !!isCache;
    this.onEvict = onEvict;
  }

  /** The value under `key`, or `fallback`. It counts as a use. */
  get(key: string, fallback?: V): V {
    const link = this.use(key);
    return link ? link.value : (fallback as V);
  }

  /** Like `get`, but does not count as a use. */
  peekValue(key: string, fallback?: V): V {
    const link = this.links.get(toName(key));
    return link ? link.value : (fallback as V);
  }

  /** Stores `value` under `key`. It counts as a use. */
  set(key: string, value: V): void {
    let link = this.use(key);
    if (link) {
      link.value = value;
      return;
    }
    this.links.set(toName(key), (link = new Link(key, value)));
    attachAfter(this.isCache ? this.anchor : this.anchor.previous, link);
    this.evictDownTo(this.limit);
  }

  /** The first value; undefined if there is none. */
  peek(): V {
    return this.anchor.next.value;
  }

  /** The last value; undefined if there is none. */
  peekLast(): V {
    return this.anchor.previous.value;
  }

  /** Takes the first value; undefined if there is none. */
  shift(): V {
    return this.take(this.anchor.next);
  }

  /** Takes the last value; undefined if there is none. */
  pop(): V {
    return this.take(this.anchor.previous);
  }

  /** Removes `key`, which is no eviction, and tells whether it was there. */
  remove(key: string): boolean {
    const link = this.links.get(toName(key));
    if (link) this.removeNode(link);
    return !!link;
  }

  /** Evicts all entries. */
  clear(): void {
    this.evictDownTo(0);
  }

  /** Sets what is called after each eviction. */
  setEvictionCallback(onEvict: (key: string, value: V) => any): void {
    this.onEvict = onEvict;
  }

  /** Sets the limit, and evicts down to it. 0 is no limit. */
  setMaxCount(maxCount: number): void {
    this.evictDownTo((this.limit = maxCount || Infinity));
  }

  /** The number of entries. */
  getCount(): number {
    return this.links.size;
  }

  /** Tells whether there are no entries. */
  isEmpty(): boolean {
    return !this.links.size;
  }

  /** The keys, in order. */
  getKeys(): string[] {
    return this.map((value, key: any) => key);
  }

  /** The values, in order. */
  getValues(): V[] {
    return this.map((value) => value);
  }

  /** Tells whether some value is `==` to `value`. */
  contains(value: V): boolean {
    return this.some((other) => other == value);
  }

  /** Tells whether there is an entry for `key`. */
  containsKey(key: string): boolean {
    return this.links.has(toName(key));
  }

  /** Calls `visit` for each entry, in order. */
  forEach<S>(visit: Visitor<K, V, S, any>, self?: S): void {
    this.search((value, key) => void visit.call(self as S, value, key, this));
  }

  /** What `transform` makes of each entry, in order. */
  map<S, R>(transform: Visitor<K, V, S, R>, self?: S): R[] {
    const results: R[] = [];
    this.search((value, key) => void results.push(transform.call(self as S, value, key, this)));
    return results;
  }

  /** Tells whether `test` accepts any entry. */
  some<S>(test: Visitor<K, V, S, boolean>, self?: S): boolean {
    return this.search((value, key) => test.call(self as S, value, key, this));
  }

  /** Tells whether `test` accepts all entries. */
  every<S>(test: Visitor<K, V, S, boolean>, self?: S): boolean {
    return !this.search((value, key) => !test.call(self as S, value, key, this));
  }

  /** Every removal comes through here. The node has the `key` and the `value`. */
  protected removeNode(node: any): void {
    detach(node);
    node.isRemoved = true;
    this.links.delete(toName(node.key));
  }

  private search(test: (value: V, key: K) => unknown): boolean {
    const anchor = this.anchor;
    // If `test` uses an entry of a cache, that moves to the front, so the order is noted first.
    const ahead = this.isCache ? ringBackwards(anchor) : null;
    for (let link = anchor; (link = ahead ? ahead.pop()! : link.next) !== anchor;)
      if (!link.isRemoved && test(link.value, link.key)) return true;
    return false;
  }

  private use(key: string): Link<V> | undefined {
    const link = this.links.get(toName(key));
    if (link && this.isCache) {
      detach(link);
      attachAfter(this.anchor, link);
    }
    return link;
  }

  private take(link: Link<V>): V {
    if (link !== this.anchor) this.removeNode(link);
    return link.value;
  }

  private evictDownTo(count: number): void {
    while (this.getCount() > Math.max(count, 0)) {
      const link = this.isCache ? this.anchor.previous : this.anchor.next;
      this.removeNode(link);
      if (this.onEvict) this.onEvict(link.key, link.value);
    }
  }
}
