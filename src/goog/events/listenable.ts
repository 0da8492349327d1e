/**
 * @fileoverview What `goog.events` needs of a target that is not the browser's.
 * @provide goog.events.Listenable = Listenable
 */

import type {SomeEvent, TypeName} from './_types.js';
import type {EventLike} from './eventlike.js';
import type {ListenableKey} from './listenablekey.js';

/**
 * Keeps listeners and sends them events. A listener is identified by its type, function, phase and
 * scope together. An implementation must be given to `addImplementation`.
 * @closure interface
 */
export interface Listenable {
  /** Adds a listener. If it is there already, it stays where it is, and no longer just for once. */
  listen<S, E extends SomeEvent = SomeEvent>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture?: boolean,
    scope?: S,
  ): ListenableKey;

  /** Adds a listener that is removed just before its first call. One that is there is unchanged. */
  listenOnce<S, E extends SomeEvent = SomeEvent>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture?: boolean,
    scope?: S,
  ): ListenableKey;

  /** Removes a listener, and tells whether it was there. */
  unlisten<S, E = any>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture?: boolean,
    scope?: S,
  ): boolean;

  /** Removes the listener that has this key, and tells whether it was there. */
  unlistenByKey(key: ListenableKey): boolean;

  /** Sends an event down through the ancestors and up again. False if a listener vetoed it. */
  dispatchEvent(event: EventLike): boolean;

  /** Removes the listeners of one type, or all, and gives their number. */
  removeAllListeners(type?: TypeName<any>): number;

  /** Gives the next target up. */
  getParentEventTarget(): Listenable | null;

  /** Calls this target's own listeners for one phase. False if the event is vetoed. */
  fireListeners<E>(type: TypeName<E>, capture: boolean, event: E): boolean;

  /** Gives the listeners of one type and phase, in order. */
  getListeners(type: TypeName<any>, capture: boolean): ListenableKey[];

  /** Gives the key of a listener, or null. */
  getListener<S, E = any>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture: boolean,
    scope?: S,
  ): ListenableKey | null;

  /** Tells whether there is a listener, of this type and phase where they are given. */
  hasListener(type?: TypeName<any>, capture?: boolean): boolean;
}

/** The private property that marks an implementation. Each copy of the library on a page has its own. */
export const IMPLEMENTED_BY_PROP: string = `closure_listenable_${(1e6 * Math.random()) | 0}_`;

/**
 * Marks the instances of `type` as implementations.
 * @closure param {function(new: Listenable, ...?)} type
 */
export function addImplementation(type: abstract new (...args: any[]) => Listenable): void {
  (type as Function).prototype[IMPLEMENTED_BY_PROP] = true;
}

/** Tells whether the class of `value` was given to `addImplementation`. */
export function isImplementedBy(value: any): boolean {
  return !!(value && value[IMPLEMENTED_BY_PROP]);
}
