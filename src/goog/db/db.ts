/**
 * @fileoverview Opens and deletes IndexedDB databases, with deferreds in place of requests.
 * @provide goog.db
 * @provide goog.db.BlockedCallback
 * @provide goog.db.UpgradeNeededCallback
 */

import {assert} from '../asserts/asserts.js';
import {Deferred} from '../async/deferred.js';

import {Error as DbError} from './error.js';
import {IndexedDb, VersionChangeEvent} from './indexeddb.js';
import {Transaction} from './transaction.js';

// Being writable, this also has the file written with `goog.provide`. As a module, it could not
// name `IndexedDb.VersionChangeEvent`, a type that is nested in its own child.
/** A stand-in for the browser's `indexedDB`, which tests may assign. */
export let indexedDb_: IDBFactory | undefined;

/** Hears that other connections must close first. The request goes on when they have. */
export type BlockedCallback = (event: VersionChangeEvent) => any;

/** Creates and removes stores and indexes. */
export type UpgradeNeededCallback = (
  event: VersionChangeEvent,
  database: IndexedDb,
  transaction: Transaction,
) => any;

function changeOf(event: IDBVersionChangeEvent): VersionChangeEvent {
  return new VersionChangeEvent(event.oldVersion, event.newVersion);
}

function follow(
  request: IDBOpenDBRequest,
  activity: string,
  onBlocked?: BlockedCallback,
): Deferred<any> {
  const outcome = new Deferred<any>();
  request.onsuccess = () => outcome.callback(request.result && new IndexedDb(request.result));
  request.onerror = () => outcome.errback(DbError.fromRequest(request, activity));
  request.onblocked = (event) => void onBlocked?.(changeOf(event as IDBVersionChangeEvent));
  return outcome;
}

/** Connects to a database, as it is or at `version`, to which `upgrade` brings an older one. */
export function openDatabase(
  name: string,
  version?: number,
  upgrade?: UpgradeNeededCallback,
  onBlocked?: BlockedCallback,
): Deferred<IndexedDb> {
  assert(
    (version === undefined) === (upgrade === undefined),
    'Give openDatabase both a version and an upgrade function, or neither.',
  );
  const request = (indexedDb_ || indexedDB).open(name, version || undefined);
  if (upgrade) {
    request.onupgradeneeded = (event) => {
      const database = new IndexedDb(request.result!);
      upgrade(changeOf(event), database, new Transaction(request.transaction!, database));
    };
  }
  return follow(request, 'opening database ' + name, onBlocked);
}

/** Deletes a database, if there is one. */
export function deleteDatabase(name: string, onBlocked?: BlockedCallback): Deferred<undefined> {
  return follow(
    (indexedDb_ || indexedDB).deleteDatabase(name),
    'deleting database ' + name,
    onBlocked,
  );
}
