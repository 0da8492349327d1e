/** @fileoverview The parameters of a query. */

import {escapeParameter, unescapeAll, unescapeParameter} from './_escapes.js';
import {forEachPair} from './_parameters.js';

/** A collection in the style of `goog.structs`. */
interface Collection {
  getKeys?: () => unknown[];
  getValues?: () => unknown[];
}

/** Calls `visit` on the entries of a Closure collection, a Map, an array or an object, even one with a `length`. */
function forEachEntry(source: any, visit: (value: unknown, key: any) => void): void {
  const collection = source as Collection;
  if (typeof source.forEach === 'function') {
    source.forEach(visit);
  } else if (typeof collection.getValues === 'function') {
    const keys = collection.getKeys?.();
    collection.getValues().forEach((value, at) => visit(value, keys?.[at]));
  } else {
    for (const key in source) visit(source[key], key);
  }
}

function append(groups: Map<string, unknown[]>, key: string, value: unknown): void {
  if (!groups.get(key)?.push(value)) groups.set(key, [value]);
}

/**
 * A query as an ordered map from keys to lists of values. It prints as it was written until it is
 * changed, and from then on with the values of each key together.
 */
export class QueryData {
  /** The printed form, or null when that must be worked out again. */
  private text: string | null;
  /** Null until something needs it. */
  private parsed: Map<string, unknown[]> | null = null;
  /** How each key or value was written whose escapes are not UTF-8, and so could not be decoded. */
  private undecoded: Map<unknown, string> | undefined;
  private ignoresCase: boolean;

  /** `query` is encoded and has no `?`. If `ignoreCase`, keys are kept in lower case. */
  constructor(query?: string | null, ignoreCase?: boolean) {
    this.text = query || '';
    this.ignoresCase = !!ignoreCase;
  }

  /** The parameters of a map or an object. An array value repeats its key. */
  static createFromMap(map: object, ignoreCase?: boolean): QueryData {
    const collection = map as Collection;
    if (map instanceof Set || (typeof collection.getValues === 'function' && !collection.getKeys)) {
      throw new Error('Keys are undefined');
    }
    const query = new QueryData(null, ignoreCase);
    forEachEntry(map, (value, key) => {
      if (Array.isArray(value)) query.setValues(key, value);
      else query.add(key, value);
    });
    return query;
  }

  /** The parameters for two lists of the same length. */
  static createFromKeysValues(keys: string[], values: any[], ignoreCase?: boolean): QueryData {
    if (keys.length !== values.length) throw new Error('Mismatched lengths for keys/values');
    const query = new QueryData(null, ignoreCase);
    keys.forEach((key, at) => query.add(key, values[at]));
    return query;
  }

  private normalize(key: unknown): string {
    return this.ignoresCase ? String(key).toLowerCase() : String(key);
  }

  private encode(value: unknown): string {
    return this.undecoded!.get(value) || escapeParameter(value);
  }

  private read(): Map<string, unknown[]> {
    if (!this.parsed) {
      const groups = new Map<string, unknown[]>();
      const undecoded = (this.undecoded = new Map<unknown, string>());
      forEachPair(this.text!, (key, value) =>
        append(
          groups,
          this.normalize(unescapeParameter(key, undecoded)),
          unescapeParameter(value, undecoded),
        ),
      );
      this.parsed = groups;
    }
    return this.parsed;
  }

  private edit(): Map<string, unknown[]> {
    const groups = this.read();
    this.text = null;
    return groups;
  }

  /** How many values there are. */
  getCount(): number {
    let count = 0;
    this.read().forEach((values) => (count += values.length));
    return count;
  }

  /** Tells whether there are no parameters. */
  isEmpty(): boolean {
    return !this.read().size;
  }

  /** Tells whether `key` has a value. */
  containsKey(key: string): boolean {
    return this.read().has(this.normalize(key));
  }

  /** Tells whether any key has `value`, by `===`. */
  containsValue(value: unknown): boolean {
    return this.getValues().indexOf(value) >= 0;
  }

  /** Calls `visit` on each value, with its key. */
  forEach<S>(visit: (this: S, value: any, key: string, query: QueryData) => any, self?: S): void {
    this.read().forEach((values, key) =>
      values.forEach((value) => visit.call(self as S, value, key, this)),
    );
  }

  /** The key of each value, in the order of `getValues()`. */
  getKeys(): string[] {
    const keys: string[] = [];
    this.forEach((_value, key) => keys.push(key));
    return keys;
  }

  /** The values of `key`, or of all keys. */
  getValues(key?: string): any[] {
    if (key != null) return this.read().get(this.normalize(key))?.slice() ?? [];
    const values: unknown[] = [];
    this.forEach((value) => values.push(value));
    return values;
  }

  /** The first value of `key` as a string, or `fallback`. */
  get(key: string, fallback?: unknown): unknown {
    const values = key != null && this.read().get(this.normalize(key));
    return values ? String(values[0]) : fallback;
  }

  /** Adds a value after those that `key` has. */
  add(key: string, value: unknown): QueryData {
    append(this.edit(), this.normalize(key), value);
    return this;
  }

  /** Makes `value` the only value of `key`, which keeps its place. */
  set(key: string, value: unknown): QueryData {
    this.edit().set(this.normalize(key), [value]);
    return this;
  }

  /** Replaces the values of `key`, which moves to the end. */
  setValues(key: string, values: any[]): void {
    this.remove(key);
    if (values.length) this.edit().set(this.normalize(key), Array.from(values));
  }

  /** Adds the entries of each map, object or other query. */
  extend(...sources: Array<object | null>): void {
    sources.forEach((source) => forEachEntry(source, (value, key) => this.add(key, value)));
  }

  /** Removes `key`, and tells whether it was there. */
  remove(key: string): boolean {
    return this.containsKey(key) && this.edit().delete(this.normalize(key));
  }

  /** Removes all keys but `keys`. */
  filterKeys(keys: string[] | null): QueryData {
    const wanted = new Set(keys);
    this.read().forEach((_values, key) => wanted.has(key) || this.remove(key));
    return this;
  }

  /** Removes all parameters. */
  clear(): void {
    this.text = '';
    this.parsed = null;
  }

  /** Turning this on puts the keys in lower case, and adds the values of each to those of its twin. */
  setIgnoreCase(ignoreCase: boolean): void {
    const groups: any = ignoreCase && !this.ignoresCase && this.edit();
    this.ignoresCase = ignoreCase;
    if (!groups) return;
    groups.forEach((values: unknown[], key: string) => {
      if (key !== this.normalize(key) && groups.delete(key))
        values.forEach((value) => this.add(key, value));
    });
  }

  /** A copy that shares nothing that can change. */
  clone(): QueryData {
    const copy = new QueryData(null, this.ignoresCase);
    if (this.parsed) this.forEach((value, key) => copy.add(key, value));
    copy.undecoded = this.undecoded;
    copy.text = this.text;
    return copy;
  }

  /** The encoded query, without a `?`. An empty value has no `=`. */
  toString(): string {
    if (this.text !== null) return this.text;
    let text = '';
    this.forEach(
      (value, key) =>
        (text += `&${this.encode(key)}${value === '' ? '' : `=${this.encode(value)}`}`),
    );
    return (this.text = text.slice(1));
  }

  /** The query with its escapes decoded, for display. */
  toDecodedString(): string {
    return unescapeAll(this.toString());
  }
}
