/**
 * @fileoverview A connection to an IndexedDB database.
 * @provide goog.db.IndexedDb = IndexedDb
 */

import type {BrowserEvent} from '../events/browserevent.js';
import {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {attempt} from './_requests.js';

import {ObjectStore} from './objectstore.js';
import {Transaction, type TransactionMode} from './transaction.js';

/** What a connection sends. `CLOSE` means that the browser closed it. */
export enum EventType {
  ABORT = 'abort',
  CLOSE = 'close',
  ERROR = 'error',
  VERSION_CHANGE = 'versionchange',
}

/** Says that the database is to be upgraded or deleted. */
export class VersionChangeEvent extends GoogEvent {
  /** The version until now, which is 0 for a new database. */
  oldVersion: number;
  /** The version that is asked for, or null if the database is to be deleted. */
  newVersion: number | null;

  constructor(oldVersion: number, newVersion: number | null) {
    super(EventType.VERSION_CHANGE);
    this.oldVersion = oldVersion;
    this.newVersion = newVersion;
  }
}

/** Get one from `goog.db.openDatabase`. Disposing of it does not close it. */
export class IndexedDb extends GoogEventTarget {
  private readonly native: IDBDatabase;
  private wasClosed: boolean = false;

  constructor(native: IDBDatabase) {
    super();
    this.native = native;
    const handler = new EventHandler();
    this.registerDisposable(handler);
    handler.listen(
      native,
      ['abort', 'close', 'error'],
      (event: BrowserEvent) => void this.dispatchEvent(event.type as string),
    );
    handler.listen(native, 'versionchange', (event: BrowserEvent) => {
      const change = event.getBrowserEvent() as IDBVersionChangeEvent;
      this.dispatchEvent(new VersionChangeEvent(change.oldVersion, change.newVersion));
    });
  }

  /** Closes the connection once its transactions are over. */
  close(): void {
    this.native.close();
    this.wasClosed = true;
  }

  /** Tells whether `close` has yet to be called. */
  isOpen(): boolean {
    return !this.wasClosed;
  }

  /** The database's name. */
  getName(): string {
    return this.native.name;
  }

  /** The database's version. */
  getVersion(): number {
    return this.native.version;
  }

  /** The names of its stores, sorted. */
  getObjectStoreNames(): DOMStringList {
    return this.native.objectStoreNames;
  }

  /** Adds a store, during an upgrade. */
  createObjectStore(name: string, options?: IDBObjectStoreParameters): ObjectStore {
    return attempt(
      'creating object store ' + name,
      () => new ObjectStore(this.native.createObjectStore(name, options)),
    );
  }

  /** Removes a store with its records, during an upgrade. */
  deleteObjectStore(name: string): void {
    attempt('deleting object store ' + name, () => this.native.deleteObjectStore(name));
  }

  /** Starts a transaction over these stores. By default it can only read. */
  createTransaction(storeNames: string[], mode?: TransactionMode): Transaction {
    return attempt(
      'creating transaction',
      () => new Transaction(this.native.transaction(storeNames, mode || undefined), this),
    );
  }
}
