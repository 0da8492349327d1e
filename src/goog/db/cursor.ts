/**
 * @fileoverview Steps through the records of a store or an index.
 * @provide goog.db.Cursor = Cursor
 */

import type {Deferred} from '../async/deferred.js';
import {deepExpose} from '../debug/debug.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {attempt, resultOf} from './_requests.js';
import type {KeyRange} from './keyrange.js';

/** The order of the records, and whether only the first of each key is given. */
export enum Direction {
  NEXT = 'next',
  NEXT_NO_DUPLICATE = 'nextunique',
  PREV = 'prev',
  PREV_NO_DUPLICATE = 'prevunique',
}

/** What a cursor sends. */
export enum EventType {
  COMPLETE = 'c',
  ERROR = 'e',
  NEW_DATA = 'n',
}

/** Sends `NEW_DATA` at each record, and goes on only if the listener calls `next`. */
export class Cursor extends GoogEventTarget {
  private native: IDBCursorWithValue | null = null;

  constructor() {
    super();
  }

  /** Opens a cursor on a store or an index of the browser's. */
  static openCursor(
    source: IDBObjectStore | IDBIndex,
    range?: KeyRange | null,
    direction?: Direction,
  ): Cursor {
    const request = attempt(source.name, () =>
      source.openCursor(range?.range(), direction || undefined),
    );
    const cursor = new Cursor();
    request.onsuccess = () => {
      cursor.native = request.result;
      cursor.dispatchEvent(cursor.native ? EventType.NEW_DATA : EventType.COMPLETE);
    };
    request.onerror = () => void cursor.dispatchEvent(EventType.ERROR);
    return cursor;
  }

  /** Moves to the next record, or to the first whose key is `key` or beyond. */
  next(key?: any): void {
    this.native!.continue(key ?? undefined);
  }

  /** The key of the current record. */
  getKey(): any {
    return this.native!.key;
  }

  /** The value of the current record. */
  getValue(): any {
    return this.native!.value;
  }

  /** Replaces the value of the current record. */
  update(value: unknown): Deferred<undefined> {
    return resultOf(
      () => this.native!.update(value),
      () => 'updating via cursor with value ' + deepExpose(value),
      false,
    );
  }

  /** Deletes the current record. */
  remove(): Deferred<undefined> {
    return resultOf(
      () => this.native!.delete(),
      () => 'deleting via cursor',
    );
  }
}
