/**
 * @fileoverview A second way to look up the records of a store.
 * @provide goog.db.Index = Index
 */

import type {Deferred} from '../async/deferred.js';
import {deepExpose} from '../debug/debug.js';
import {readAll, resultOf} from './_requests.js';
import {Cursor, type Direction} from './cursor.js';
import type {KeyRange} from './keyrange.js';

/** Get one from `ObjectStore.getIndex`. It lasts as long as its transaction. */
export class Index {
  private readonly native: IDBIndex;

  constructor(native: IDBIndex) {
    this.native = native;
  }

  /** Its name in the store. */
  getName(): string {
    return this.native.name;
  }

  /** Where in a value its key is. */
  getKeyPath(): string | string[] {
    return this.native.keyPath as string | string[];
  }

  /** Tells whether it refuses two records with one key. */
  isUnique(): boolean {
    return this.native.unique;
  }

  /** The first value that has `key`, or undefined. */
  get(key: any): Deferred<any> {
    return resultOf(
      () => this.native.get(key),
      () => `getting from index ${this.getName()} with key ${deepExpose(key)}`,
    );
  }

  /** The primary key of that value. */
  getKey(key: any): Deferred<any> {
    return resultOf(
      () => this.native.getKey(key),
      () => `getting key from index ${this.getName()} with key ${deepExpose(key)}`,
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
}
