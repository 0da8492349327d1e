/**
 * @fileoverview The base class of objects that send events.
 * @provide goog.events.EventTarget = EventTarget
 */

import {assert} from '../asserts/asserts.js';
import {Disposable} from '../disposable/disposable.js';
import {setOwn} from '../object/_own.js';
import type {Callback, SomeEvent, TypeName} from './_types.js';
import {Event as GoogEvent} from './event.js';
import type {EventLike} from './eventlike.js';
import * as events from './events.js';
import {IMPLEMENTED_BY_PROP} from './listenable.js';
import type {Listenable} from './listenable.js';
import type {ListenableKey} from './listenablekey.js';
import {ListenerMap} from './listenermap.js';

/** A chain of parents this long is taken for a cycle. */
const MAX_DEPTH = 1000;

const UNINITIALIZED =
  'Event target is not initialized. Did you call the superclass (goog.events.EventTarget) constructor?';

function toEvent(given: any, target: object): GoogEvent {
  if (typeof given === 'string') return new GoogEvent(given, target);
  if (given instanceof GoogEvent) {
    given.target ||= target;
    return given;
  }
  const event = new GoogEvent(given.type || given, target);
  for (const name in given) setOwn(event as any, name, given[name]);
  return event;
}

/** Runs one phase on one target, unless the event has been stopped. False if it was vetoed there. */
function visit(target: Listenable, type: any, capture: boolean, event: GoogEvent): boolean {
  if (event.hasPropagationStopped()) return true;
  event.currentTarget = target;
  return target.fireListeners(type, capture, event);
}

/** Sends events that are captured by its ancestors and bubble up through them, as in the DOM. */
class GoogEventTarget extends Disposable implements Listenable {
  private readonly listenerMap: ListenerMap;
  private parentTarget: GoogEventTarget | null;
  private standIn?: object;

  constructor() {
    super();
    this.listenerMap = new ListenerMap(this);
    this.parentTarget = null;
  }

  /** Gives the next target up. */
  getParentEventTarget(): GoogEventTarget | null {
    return this.parentTarget;
  }

  /** Sets the next target up. */
  setParentEventTarget(parent: GoogEventTarget | null): void {
    this.parentTarget = parent;
  }

  /**
   * Adds a listener, which may be an object.
   * @deprecated Use `listen`, or `goog.events.listen` for an object.
   */
  addEventListener(
    type: TypeName<any>,
    listener: Callback<any>,
    capture?: boolean,
    scope?: object | null,
  ): void {
    events.listen(this, type, listener, capture, scope);
  }

  /**
   * Removes a listener, which may be an object.
   * @deprecated Use `unlisten`, or `goog.events.unlisten` for an object.
   */
  removeEventListener(
    type: TypeName<any>,
    listener: Callback<any>,
    capture?: boolean,
    scope?: object | null,
  ): void {
    events.unlisten(this, type, listener, capture, scope);
  }

  /** Sends an event. False if a listener returned false or called `preventDefault`. */
  dispatchEvent(event: EventLike): boolean {
    assert(this.listenerMap, UNINITIALIZED);
    const target: any = this.standIn || this;
    // The path is fixed before any listener can change it.
    const path: Listenable[] = [target];
    for (let up = this.getParentEventTarget(); up; up = up.getParentEventTarget()) {
      path.push(up);
      assert(path.length < MAX_DEPTH, 'infinite loop');
    }
    const sent = toEvent(event, target);
    const type = sent.type;
    let allowed = true;
    for (let i = path.length; i--;) allowed = visit(path[i], type, true, sent) && allowed;
    for (let i = 0; i < path.length; i++) allowed = visit(path[i], type, false, sent) && allowed;
    return allowed;
  }

  /** Adds a listener. If it is there already, it stays where it is, and no longer just for once. */
  listen<S, E extends SomeEvent = SomeEvent>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture?: boolean,
    scope?: S,
  ): ListenableKey {
    assert(this.listenerMap, UNINITIALIZED);
    return this.listenerMap.add(type, listener, false, capture, scope as object);
  }

  /** Adds a listener that is removed just before its first call. One that is there is unchanged. */
  listenOnce<S, E extends SomeEvent = SomeEvent>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture?: boolean,
    scope?: S,
  ): ListenableKey {
    return this.listenerMap.add(type, listener, true, capture, scope as object);
  }

  /** Removes a listener, and tells whether it was there. */
  unlisten<S, E = any>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture?: boolean,
    scope?: S,
  ): boolean {
    return this.listenerMap.remove(type, listener, capture, scope as object);
  }

  /** Removes the listener that has this key, and tells whether it was there. */
  unlistenByKey(key: ListenableKey): boolean {
    return this.listenerMap.removeByKey(key);
  }

  /** Removes the listeners of one type, or all, and gives their number. */
  removeAllListeners(type?: TypeName<any>): number {
    // A subclass that skipped the constructor can still be disposed of.
    return this.listenerMap ? this.listenerMap.removeAll(type) : 0;
  }

  /** Calls this target's own listeners for one phase. False if the event is vetoed. */
  fireListeners<E>(type: TypeName<E>, capture: boolean, event: E): boolean {
    const list = this.listenerMap.listeners[type as string];
    if (!list) return true;
    let allowed = true;
    for (let i = 0, end = list.length; i < end; i++) {
      const entry = list[i];
      if (entry.capture != capture || entry.removed) continue;
      const callback: any = entry.listener;
      const scope = entry.handler || entry.src;
      if (entry.callOnce) this.unlistenByKey(entry);
      if (callback.call(scope, event) === false) allowed = false;
    }
    return allowed && !(event as GoogEvent).defaultPrevented;
  }

  /** Gives the listeners of one type and phase, in order. */
  getListeners(type: TypeName<any>, capture: boolean): ListenableKey[] {
    return this.listenerMap.getListeners(type, capture);
  }

  /** Gives the key of a listener, or null. */
  getListener<S, E = any>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture: boolean,
    scope?: S,
  ): ListenableKey | null {
    return this.listenerMap.getListener(type, listener, capture, scope as object);
  }

  /** Tells whether there is a listener, of this type and phase where they are given. */
  hasListener(type?: TypeName<any>, capture?: boolean): boolean {
    return this.listenerMap.hasListener(type, capture);
  }

  /** Has events sent as if by `target`, a mock that delegates to this object. */
  setTargetForTesting(target: object): void {
    this.standIn = target;
  }

  /** Removes the listeners and the parent. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.removeAllListeners();
    this.parentTarget = null;
  }
}

// A call to `addImplementation` would keep the class in programs that never use it.
(GoogEventTarget as any).prototype[IMPLEMENTED_BY_PROP] = true;

export {GoogEventTarget as EventTarget};
