/**
 * @fileoverview Requests to IndexedDB that take effect together or not at all.
 * @provide goog.db.Transaction = Transaction
 * @provide goog.db.Transaction.TransactionMode
 */

import {Deferred} from '../async/deferred.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {attempt} from './_requests.js';
import {Error as DbError, ErrorCode} from './error.js';
import type {IndexedDb} from './indexeddb.js';
import {ObjectStore} from './objectstore.js';

/** What a transaction sends. The target of `ERROR` is a `goog.db.Error`. */
export enum EventTypes {
  COMPLETE = 'complete',
  ABORT = 'abort',
  ERROR = 'error',
}

/** What a transaction may do. */
export enum TransactionMode {
  READ_ONLY = 'readonly',
  READ_WRITE = 'readwrite',
  VERSION_CHANGE = 'versionchange',
}

/** Commits by itself when its last request has been answered and no new one is made. */
export class Transaction extends GoogEventTarget {
  private readonly native: IDBTransaction;
  private readonly database: IndexedDb;

  constructor(native: IDBTransaction, database: IndexedDb) {
    super();
    this.native = native;
    this.database = database;
    const handler = new EventHandler();
    this.registerDisposable(handler);
    // The compiler's externs do not know that a transaction is an event target.
    const source: any = native;
    handler.listen(
      source,
      ['complete', 'abort'],
      (event: BrowserEvent) => void this.dispatchEvent(event.type as string),
    );
    handler.listen(source, 'error', (event: BrowserEvent) => {
      const culprit: any = event.target;
      this.dispatchEvent({
        type: EventTypes.ERROR,
        target:
          culprit instanceof DbError ? culprit : DbError.fromRequest(culprit, 'in transaction'),
      });
    });
  }

  /** What it may do. */
  getMode(): TransactionMode {
    return this.native.mode as TransactionMode;
  }

  /** The database that it belongs to. */
  getDatabase(): IndexedDb {
    return this.database;
  }

  /** One of the stores for which it was opened. */
  objectStore(name: string): ObjectStore {
    return attempt(
      'getting object store ' + name,
      () => new ObjectStore(this.native.objectStore(name)),
    );
  }

  /** Commits without waiting for further requests. If `isOptional`, a browser that cannot is no error. */
  commit(isOptional?: boolean): void {
    if (isOptional && typeof this.native.commit !== 'function') return;
    attempt('cannot commit the transaction', () => this.native.commit());
  }

  /** Undoes all of its changes. */
  abort(): void {
    this.native.abort();
  }

  /** Gives the database once all is stored, or fails with the first error. Call it before that happens. */
  wait(): Deferred<IndexedDb> {
    const outcome = new Deferred<IndexedDb>();
    const fail = (error: unknown): void => {
      if (!outcome.hasFired()) outcome.errback(error);
    };
    this.listenOnce(EventTypes.COMPLETE, () => {
      if (!outcome.hasFired()) outcome.callback(this.getDatabase());
    });
    this.listenOnce(EventTypes.ERROR, (event: GoogEvent) => fail(event.target));
    this.listenOnce(EventTypes.ABORT, () =>
      fail(new DbError(ErrorCode.ABORT_ERR, 'waiting for transaction to complete')),
    );
    return outcome;
  }
}
