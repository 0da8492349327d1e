/**
 * @fileoverview A sender of events that needs no disposing of.
 * @provide goog.labs.events.NonDisposableEventTarget = NonDisposableEventTarget
 */

import {assert} from '../../asserts/asserts.js';
import type {SomeEvent, TypeName} from '../../events/_types.js';
import {Event as GoogEvent} from '../../events/event.js';
import type {EventLike} from '../../events/eventlike.js';
import {IMPLEMENTED_BY_PROP} from '../../events/listenable.js';
import type {Listenable} from '../../events/listenable.js';
import type {ListenableKey} from '../../events/listenablekey.js';
import type {Listener} from '../../events/listener.js';
import {ListenerMap} from '../../events/listenermap.js';
import {extend} from '../../object/object.js';

/** A chain of parents this long is taken for a cycle. */
const MAX_DEPTH = 1000;

/** @suppress {deprecated} Unlike `Object.assign`, `extend` copies what `given` inherits. */
function eventFrom(given: any, target: object): GoogEvent {
  if (typeof given === 'string') return new GoogEvent(given, target);
  if (given instanceof GoogEvent) {
    given.target ||= target;
    return given;
  }
  const event = new GoogEvent(given.type || given, target);
  extend(event, given);
  return event;
}

/** Like `goog.events.EventTarget`, but not a `Disposable`: its listeners go when it is collected. */
export class NonDisposableEventTarget implements Listenable {
  private readonly registry: ListenerMap = new ListenerMap(this);
  private parentTarget: Listenable | null = null;

  /** The next target up. */
  getParentEventTarget(): Listenable | null {
    return this.parentTarget;
  }

  /** Sets the next target up. */
  setParentEventTarget(parent: Listenable | null): void {
    this.parentTarget = parent;
  }

  /** Sends an event down through the ancestors and up again. False if a listener vetoed it. */
  dispatchEvent(given: EventLike): boolean {
    assert(this.registry, 'The constructor of NonDisposableEventTarget was not called.');
    const upward: Listenable[] = [this];
    for (let next; (next = upward[upward.length - 1].getParentEventTarget());) {
      upward.push(next);
      assert(upward.length < MAX_DEPTH, 'infinite loop');
    }
    const event = eventFrom(given, this);
    const {type} = event;
    const route = upward.slice().reverse().concat(upward);
    let isAllowed = true;
    for (let at = 0; at < route.length && !event.hasPropagationStopped(); at++) {
      event.currentTarget = route[at];
      if (!route[at].fireListeners(type, at < upward.length, event)) isAllowed = false;
    }
    return isAllowed;
  }

  /** Calls its own listeners for one phase. False if the event is vetoed. */
  fireListeners<E>(type: TypeName<E>, capture: boolean, event: E): boolean {
    if (!this.registry.hasListener(type)) return true;
    let isAllowed = true;
    (this.registry.getListeners(type, capture) as Listener[]).forEach((entry) => {
      if (entry.removed) return;
      const callback = entry.listener as Function;
      const scope = entry.handler || entry.src;
      if (entry.callOnce) this.unlistenByKey(entry);
      if (callback.call(scope, event) === false) isAllowed = false;
    });
    return isAllowed && !(event as GoogEvent).defaultPrevented;
  }

  /** Adds a listener. */
  listen<S, E extends SomeEvent = SomeEvent>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture?: boolean,
    scope?: S,
  ): ListenableKey {
    assert(this.registry, 'The constructor of NonDisposableEventTarget was not called.');
    return this.registry.add(type, listener, false, capture, scope as object);
  }

  /** Adds a listener for one call. */
  listenOnce<S, E extends SomeEvent = SomeEvent>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture?: boolean,
    scope?: S,
  ): ListenableKey {
    return this.registry.add(type, listener, true, capture, scope as object);
  }

  /** Removes a listener, and tells whether it was there. */
  unlisten<S, E = any>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture?: boolean,
    scope?: S,
  ): boolean {
    return this.registry.remove(type, listener, capture, scope as object);
  }

  /** Like `unlisten`, by what `listen` gave. */
  unlistenByKey(key: ListenableKey): boolean {
    return this.registry.removeByKey(key);
  }

  /** Removes the listeners of one type, or all, and gives their number. */
  removeAllListeners(type?: TypeName<any>): number {
    return this.registry.removeAll(type);
  }

  /** The listeners of one type and phase, in order. */
  getListeners(type: TypeName<any>, capture: boolean): ListenableKey[] {
    return this.registry.getListeners(type, capture);
  }

  /** The key of a listener, or null. */
  getListener<S, E = any>(
    type: TypeName<E>,
    listener: (this: S, event: E) => any,
    capture: boolean,
    scope?: S,
  ): ListenableKey | null {
    return this.registry.getListener(type, listener, capture, scope as object);
  }

  /** Tells whether there is a listener, of this type and phase where they are given. */
  hasListener(type?: TypeName<any>, capture?: boolean): boolean {
    return this.registry.hasListener(type, capture);
  }
}

// A call to `addImplementation` would keep the class in programs that never use it.
(NonDisposableEventTarget.prototype as {[name: string]: any})[IMPLEMENTED_BY_PROP] = true;
