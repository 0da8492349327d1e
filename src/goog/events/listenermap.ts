/**
 * @fileoverview The listeners of one target.
 * @provide goog.events.ListenerMap = ListenerMap
 */

import {global} from '../../base/base.js';
import type {TypeName} from './_types.js';
import type {Listenable} from './listenable.js';
import type {ListenableKey} from './listenablekey.js';
import {Listener} from './listener.js';

/** The bookkeeping on a list of listeners. A list that replaces it starts without any. */
interface Ledger {
  /** How many of the entries are removed. */
  removedCount?: number;
  /** How many of the entries `byIdentity` covers. */
  indexedCount?: number;
  /** Maps from function, to scope, to an array that is indexed by phase. */
  byIdentity?: any;
}

/** Up to this length, a scan is quicker than an index. */
const SCAN_LIMIT = 32;

/** A prototype with no names on it. An object with no prototype at all is slower to make and read. */
const BARE: object = {'__proto__': null};

/** The name is quoted so that ES5 output gets no polyfill. */
const newMap = (): any => new (global as any)['Map']();

/** The place in `index` for a function and a scope. */
function slotIn(index: any, callback: unknown, scope: unknown): Listener[] {
  if (!index.has(callback)) index.set(callback, newMap());
  const byScope = index.get(callback);
  if (!byScope.has(scope ?? null)) byScope.set(scope ?? null, []);
  return byScope.get(scope ?? null);
}

function find(
  list: Listener[],
  callback: unknown,
  capture: boolean,
  scope: unknown,
): Listener | null {
  if (list.length > SCAN_LIMIT) {
    const ledger: Ledger = list as any;
    const index = (ledger.byIdentity ||= newMap());
    for (let i = ledger.indexedCount || 0; i < list.length; ledger.indexedCount = ++i) {
      slotIn(index, list[i].listener, list[i].handler)[+list[i].capture] = list[i];
    }
    const found = index.get(callback)?.get(scope ?? null)?.[+capture];
    return found && !found.removed ? found : null;
  }
  for (let i = 0; i < list.length; i++) {
    const entry = list[i];
    if (
      entry.listener === callback &&
      entry.capture === capture &&
      entry.handler == scope &&
      !entry.removed
    )
      return entry;
  }
  return null;
}

/** Holds listeners by type. Adding, finding and removing one take constant time on average. */
export class ListenerMap {
  /** The target. */
  src: EventTarget | Listenable | null;
  /**
   * The listeners of each type that has any, in order; skip those marked `removed`. A list only
   * grows or is replaced, so a dispatch that notes its length needs no copy.
   */
  listeners: {[type: string]: Listener[]};

  constructor(src: EventTarget | Listenable | null) {
    this.src = src;
    this.listeners = Object.create(BARE);
  }

  /** Gives the number of types that have a listener. */
  getTypeCount(): number {
    return Object.keys(this.listeners).length;
  }

  /** Gives the number of listeners. */
  getListenerCount(): number {
    let count = 0;
    for (const type in this.listeners) {
      count += this.listeners[type].filter((entry) => !entry.removed).length;
    }
    return count;
  }

  /** Adds a listener unless it is there, and gives its key. It is for once only if every call said so. */
  add(
    type: TypeName<any>,
    listener: Function,
    callOnce: boolean,
    capture?: boolean,
    scope?: object | null,
  ): ListenableKey {
    const name = `${type}`;
    const list = this.listeners[name];
    let entry = list && find(list, listener, !!capture, scope);
    if (entry) {
      entry.callOnce &&= callOnce;
      return entry;
    }
    entry = new Listener(listener as any, null, this.src, name, !!capture, scope);
    entry.callOnce = callOnce;
    entry.holder = this;
    if (list) list.push(entry);
    else this.listeners[name] = [entry];
    return entry;
  }

  /** Removes a listener, and tells whether it was there. */
  remove(
    type: TypeName<any>,
    listener: Function,
    capture?: boolean,
    scope?: object | null,
  ): boolean {
    const key = this.getListener(type, listener, !!capture, scope);
    return !!key && this.removeByKey(key);
  }

  /** Removes the listener that has this key, and tells whether it was there. */
  removeByKey(key: ListenableKey): boolean {
    const entry = key as Listener;
    if (entry.holder !== this) return false;
    entry.markAsRemoved();
    const list = this.listeners[entry.type];
    const ledger: Ledger = list as any;
    // Sweeping only when half the list is dead spreads its cost over the removals.
    const dead = list.length > 2 ? (ledger.removedCount = (ledger.removedCount || 0) + 1) : 1;
    if (dead === list.length) delete this.listeners[entry.type];
    else if (dead * 2 >= list.length)
      this.listeners[entry.type] = list.filter((other) => !other.removed);
    return true;
  }

  /** Removes the listeners of one type, or all, and gives their number. */
  removeAll(type?: TypeName<any>): number {
    let count = 0;
    for (const name in this.listeners) {
      if (type && name !== `${type}`) continue;
      this.listeners[name].forEach((entry) => {
        if (!entry.removed) count++;
        entry.markAsRemoved();
      });
      delete this.listeners[name];
    }
    return count;
  }

  /** Gives the listeners of one type and phase, in order. */
  getListeners(type: TypeName<any>, capture: boolean): ListenableKey[] {
    const list = this.listeners[`${type}`] || [];
    return list.filter((entry) => !entry.removed && entry.capture == capture);
  }

  /** Gives the key of a listener, or null. */
  getListener(
    type: TypeName<any>,
    listener: Function,
    capture: boolean,
    scope?: object | null,
  ): ListenableKey | null {
    const list = this.listeners[`${type}`];
    return list ? find(list, listener, !!capture, scope) : null;
  }

  /** Tells whether there is a listener, of this type and phase where they are given. */
  hasListener(type?: TypeName<any>, capture?: boolean): boolean {
    const names = type === undefined ? Object.keys(this.listeners) : [`${type}`];
    return names.some((name) => {
      const list = this.listeners[name];
      return (
        !!list &&
        (capture === undefined || list.some((entry) => !entry.removed && entry.capture == capture))
      );
    });
  }
}
