/**
 * @fileoverview A table of an IndexedDB database.
 * @provide goog.db.ObjectStore = ObjectStore
 */

import type {Deferred} from '../async/deferred.js';
import {deepExpose} from '../debug/debug.js';
import {attempt, readAll, resultOf} from './_requests.js';
import {Cursor, type Direction} from './cursor.js';
import {Index} from './index.js';
import {KeyRange} from './keyrange.js';

const describeRecord = (value: unknown, key: unknown): string =>
  deepExpose(value) + (key == null ? '' : ', with key ' + deepExpose(key));

/** Get one from `Transaction.objectStore`. A change is stored only once that transaction completes. */
export class ObjectStore {
  private readonly native: IDBObjectStore;

  constructor(native: IDBObjectStore) {
    this.native = native;
  }

  /** Its name in the database. */
  getName(): string {
    return this.native.name;
  }

  /** Adds or replaces a record, and gives its key. A store with a key path takes no `key`. */
  put(value: unknown, key?: any): Deferred<any> {
    return resultOf(
      () => this.native.put(value, key ?? undefined),
      () => `putting into ${this.getName()} with value${describeRecord(value, key)}`,
    );
  }

  /** Like `put`, but fails if the key is taken. */
  add(value: unknown, key?: any): Deferred<any> {
    return resultOf(
      () => this.native.add(value, key ?? undefined),
      () => `adding into ${this.getName()} with value ${describeRecord(value, key)}`,
    );
  }

  /** Deletes the records of a key or a `KeyRange`. */
  remove(query: any): Deferred<undefined> {
    return resultOf(
      () => this.native.delete(query instanceof KeyRange ? query.range() : query),
      () => `removing from ${this.getName()} with key ${deepExpose(query)}`,
    );
  }

  /** Deletes every record. */
  clear(): Deferred<undefined> {
    return resultOf(
      () => this.native.clear(),
      () => 'clearing store ' + this.getName(),
    );
  }

  /** How many records are in `range`, or in all. */
  count(range?: KeyRange | null): Deferred<number> {
    return resultOf(
      () => this.native.count(range?.range()),
      () => this.getName(),
    );
  }

  /** The value of `key`, or undefined. */
  get(key: any): Deferred<any> {
    return resultOf(
      () => this.native.get(key),
      () => `getting from ${this.getName()} with key ${deepExpose(key)}`,
    );
  }

  /** The values for a key or a range, or all of them, up to `limit`. */
  getAll(query?: any, limit?: number): Deferred<any[]> {
    return readAll(this.native, false, query, limit);
  }

  /** Like `getAll`, and gives the primary keys. */
  getAllKeys(query?: any, limit?: number): Deferred<any[]> {
    return readAll(this.native, true, query, limit);
  }

  /** Steps through the records in `range`, or all. */
  openCursor(range?: KeyRange | null, direction?: Direction): Cursor {
    return Cursor.openCursor(this.native, range, direction);
  }

  /**
   * Adds an index, during an upgrade.
   * @closure param {!Object=} options
   */
  createIndex(name: string, keyPath: string | string[], options?: IDBIndexParameters): Index {
    return attempt(
      `creating new index ${name} with key path ${keyPath}`,
      () => new Index(this.native.createIndex(name, keyPath, options)),
    );
  }

  /** The index of this name. Throws if there is none. */
  getIndex(name: string): Index {
    return attempt('getting index ' + name, () => new Index(this.native.index(name)));
  }

  /** Removes an index, during an upgrade. */
  deleteIndex(name: string): void {
    attempt('deleting index ' + name, () => this.native.deleteIndex(name));
  }
}
