/**
 * @fileoverview Gives a mechanism that works, or null. With a namespace, it sees only the keys of that namespace.
 * @provide goog.storage.mechanism.mechanismfactory
 */

import {HTML5LocalStorage} from './html5localstorage.js';
import {HTML5SessionStorage} from './html5sessionstorage.js';
import type {HTML5WebStorage} from './html5webstorage.js';
import type {IterableMechanism} from './iterablemechanism.js';
import {PrefixedMechanism} from './prefixedmechanism.js';

/** What Internet Explorer's store was called when it had no namespace. */
export const USER_DATA_SHARED_KEY: string = 'UserDataSharedStore';

function ifAvailable(whole: HTML5WebStorage, namespace?: string): IterableMechanism | null {
  if (!whole.isAvailable()) return null;
  return namespace ? new PrefixedMechanism(whole, namespace) : whole;
}

/** A mechanism that outlasts the session. */
export function create(namespace?: string): IterableMechanism | null {
  return createHTML5LocalStorage(namespace);
}

/** A mechanism over `localStorage`. */
export function createHTML5LocalStorage(namespace?: string): IterableMechanism | null {
  return ifAvailable(new HTML5LocalStorage(), namespace);
}

/** A mechanism over `sessionStorage`. */
export function createHTML5SessionStorage(namespace?: string): IterableMechanism | null {
  return ifAvailable(new HTML5SessionStorage(), namespace);
}

/** Null: only Internet Explorer before version 9 had this store. */
export function createIEUserData(namespace?: string): IterableMechanism | null {
  return null;
}
