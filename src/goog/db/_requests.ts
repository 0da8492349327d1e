/** @fileoverview Turns IndexedDB's requests into deferreds, and its exceptions into `goog.db.Error`s. */

import {Deferred} from '../async/deferred.js';
import {deepExpose} from '../debug/debug.js';
import {Error as DbError} from './error.js';
import {KeyRange} from './keyrange.js';

/** Gives `action()`. `activity` goes into the error if it throws. */
export function attempt<T>(activity: string, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw DbError.fromException(thrown, activity);
  }
}

/** The result of the request that `start` makes. `describe` runs only on failure, since it may be slow. */
export function resultOf(
  start: () => IDBRequest,
  describe: () => string,
  isWanted: boolean = true,
): Deferred<any> {
  const outcome = new Deferred<any>();
  try {
    const request = start();
    request.onsuccess = () => outcome.callback(isWanted ? request.result : undefined);
    request.onerror = () => outcome.errback(DbError.fromRequest(request, describe()));
  } catch (thrown) {
    outcome.errback(DbError.fromException(thrown, describe()));
  }
  return outcome;
}

/** Reads the values, or the keys, of the records in `source` that `query` selects. */
export function readAll(
  source: IDBObjectStore | IDBIndex,
  wantsKeys: boolean,
  query: KeyRange | IDBValidKey | undefined,
  limit: number | undefined,
): Deferred<any[]> {
  const range =
    query === undefined
      ? undefined
      : (query instanceof KeyRange ? query : KeyRange.only(query)).range();
  const activity = `getting all ${wantsKeys ? 'keys' : 'from'} index ${source.name}`;
  return resultOf(
    () => (wantsKeys ? source.getAllKeys(range, limit) : source.getAll(range, limit)),
    () => `${activity} for range ${range ? deepExpose(range) : '<all>'}`,
  );
}
