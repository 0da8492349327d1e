/**
 * @fileoverview The listeners of one target.
 * @provide goog.events.ListenerMap = ListenerMap
 */

import {global} from '../../base/base.js';
import type {TypeName} from './_types.js';
import type {Listenable} from './listenable.js';
import type {ListenableKey} from './listenablekey.js';
import {Listener} from './listener.js';

/** A list of listeners, or a level of its index. A list that replaces another starts without bookkeeping. */
interface Ledger {
  /** How many of the entries are removed. */
  removedCount?: number;
  /** How many of the entries the index covers. */
  indexedCount?: number;
  /** The next level, as a `Map`: by function, and then by scope. The last has one entry for each phase. */
  branches?: any;
}

/** Up to this length, a scan is quicker than an index. */
const SCAN_LIMIT = 32;

/** Taken at load time, since a later script may say `var Map = goog.structs.Map`. The quotes avoid a polyfill. */
const NativeMap: any = global['Map'];

/** With this as its prototype an object inherits nothing, and yet is not a slow hash table in V8. */
const NO_MEMBERS: object = {'__proto__': null};

function grow(level: Ledger, key: unknown): any {
  const branches = (level.branches ||= new NativeMap());
  return branches.get(key) || branches.set(key, []).get(key);
}

function find(list: Listener[], callback: unknown, capture: boolean, scope: unknown): any {
  const ledger: Ledger = list as any;
  if (list.length > SCAN_LIMIT) {
    for (let at = ledger.indexedCount || 0, entry; (entry = list[at]); ledger.indexedCount = ++at)
      grow(grow(ledger, entry.listener), entry.handler ?? null)[+entry.capture] = entry;
    const byScope: Ledger | undefined = ledger.branches.get(callback);
    list = [byScope?.branches.get(scope ?? null)?.[+capture]];
  }
  for (let at = 0, entry; (entry = list[at]); at++) {
    const isAlike = entry.listener === callback && entry.capture === capture;
    if (isAlike && entry.handler == scope && !entry.removed) return entry;
  }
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
    this.listeners = Object.create(NO_MEMBERS);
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
    ledger.removedCount = (ledger.removedCount || 0) + 1;
    if (ledger.removedCount === list.length) delete this.listeners[entry.type];
    else if (ledger.removedCount * 2 >= list.length)
      this.listeners[entry.type] = list.filter((other) => !other.removed);
    return true;
  }

  /** Removes the listeners of one type, or all, and gives their number. */
  removeAll(type?: TypeName<any>): number {
    let count = 0;
    for (const name in this.listeners) {
      if (type && name !== `${type}`) continue;
      this.listeners[name].forEach((entry) => entry.removed || (entry.markAsRemoved(), count++));
      if (type) delete this.listeners[name];
    }
    if (!type) this.listeners = Object.create(NO_MEMBERS);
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
    return (list && find(list, listener, !!capture, scope)) || null;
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
