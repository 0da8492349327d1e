/**
 * @fileoverview Listens alike to the browser's targets and to a program's own.
 * @provide goog.events
 * @provide goog.events.CaptureSimulationMode
 * @provide goog.events.Key
 * @provide goog.events.ListenableType
 */

import {define} from '../../base/base.js';
import type {Strictly} from '../reflect/_strictness.js';
import {assert} from '../asserts/asserts.js';
import {register} from '../debug/entrypointregistry.js';
import type {ErrorHandler} from '../debug/errorhandler.js';
import {isCapture, wrapListener} from './_listening.js';
import type {Callback, EventOn, Handler, SomeEvent, TypeName, TypeNames} from './_types.js';
import {BrowserEvent} from './browserevent.js';
import type {EventLike} from './eventlike.js';
import type {EventWrapper} from './eventwrapper.js';
import {isImplementedBy} from './listenable.js';
import type {Listenable} from './listenable.js';
import type {ListenableKey} from './listenablekey.js';
import type {Listener} from './listener.js';
import {ListenerMap} from './listenermap.js';

export {wrapListener};

/** What `listen` gives and `unlistenByKey` takes. */
export type Key = number | ListenableKey | null;

/** What can be listened to. */
export type ListenableType = EventTarget | Listenable | null;

/** The values of `CAPTURE_SIMULATION_MODE`. */
export enum CaptureSimulationMode {
  OFF_AND_FAIL = 0,
  OFF_AND_SILENT = 1,
  ON = 2,
}

/** @define Has no effect: every browser has a capture phase. */
export const CAPTURE_SIMULATION_MODE: number = define('goog.events.CAPTURE_SIMULATION_MODE', 2);

// Properties, not weak maps: a frame's window keeps its identity when it navigates, but loses its
// properties along with its listeners. Each copy of the library on a page has its own names.
const MAP_PROPERTY = 'closure_lm_' + ((1e6 * Math.random()) | 0);

let nativeListenerCount = 0;
let nextUniqueId = 0;

/** Where the browser calls in. Error handlers replace it with a guarded form. */
let entryPoint: Function = function (this: any, listener: Listener, event: Event): unknown {
  return listener.removed || fireListener(listener, new BrowserEvent(event, this));
};

register((transform) => {
  entryPoint = transform(entryPoint);
});

const mapOf = (src: any): ListenerMap | undefined => src?.[MAP_PROPERTY];

/** Media query lists and users' stand-ins for a window may have only these methods. */
function addByOldName(src: any, type: string, proxy: Function): void {
  if (src.attachEvent) return src.attachEvent(`on${type}`, proxy);
  if (!src.addListener) throw new Error('addEventListener and attachEvent are unavailable.');
  assert(type === 'change', 'MediaQueryList only has a change event');
  src.addListener(proxy);
}

function add(src: any, type: any, listener: any, options: any, scope: any, once: boolean): Key {
  if (Array.isArray(type)) {
    type.forEach((one) => add(src, one, listener, options, scope, once));
    return null;
  }
  const callback = wrapListener(listener);
  const capture = isCapture(options);
  if (isImplementedBy(src)) {
    const target: Listenable = src;
    return once
      ? target.listenOnce(type, callback as any, capture, scope)
      : target.listen(type, callback as any, capture, scope);
  }
  if (!type) throw new Error('Invalid event type');
  const map: ListenerMap = (src[MAP_PROPERTY] ||= new ListenerMap(src));
  const key = map.add(type, callback, once, capture, scope) as Listener;
  if (!key.proxy) {
    const proxy: any = (key.proxy = getProxy());
    proxy.src = src;
    proxy.listener = key;
    const native = src as EventTarget;
    if (native.addEventListener as unknown)
      native.addEventListener(key.type, proxy, options ?? false);
    else addByOldName(src, key.type, proxy);
    nativeListenerCount++;
  }
  return key;
}

/**
 * Has `listener` called on `scope`, or else on `src`, for each event of a type. Adding it again
 * changes nothing. Gives its key, or null for an array of types.
 * @param options Whether to listen in the capture phase, or the options of `addEventListener`.
 */
export function listen<
  S,
  E extends SomeEvent = SomeEvent,
  SOURCE extends ListenableType = ListenableType,
>(
  src: Strictly<SOURCE, ListenableType>,
  type: TypeNames<E>,
  listener: ((this: S, event: EventOn<SOURCE, E>) => any) | Handler,
  options?: boolean | AddEventListenerOptions,
  scope?: S,
): Key {
  return add(
    src,
    type,
    listener,
    options,
    scope,
    !!options && !!(options as AddEventListenerOptions).once,
  );
}

/** Like `listen`, for the next event only. A listener that is already there is unchanged. */
export function listenOnce<
  S,
  E extends SomeEvent = SomeEvent,
  SOURCE extends ListenableType = ListenableType,
>(
  src: Strictly<SOURCE, ListenableType>,
  type: TypeNames<E>,
  listener: ((this: S, event: EventOn<SOURCE, E>) => any) | Handler,
  options?: boolean | AddEventListenerOptions,
  scope?: S,
): Key {
  return add(src, type, listener, options, scope, true);
}

/** Listens for the event that `wrapper` detects. */
export function listenWithWrapper<S>(
  src: ListenableType,
  wrapper: EventWrapper | null,
  listener: ((this: S, event: any) => any) | Handler,
  capture?: boolean,
  scope?: S,
): void {
  wrapper!.listen(src, listener, capture, scope as object);
}

/** Undoes a `listen` that had the same arguments. Tells whether there was one; null for an array of types. */
export function unlisten<E = any>(
  src: ListenableType,
  type: TypeNames<E>,
  listener: Callback<any>,
  options?: boolean | EventListenerOptions,
  scope?: object | null,
): boolean | null {
  if (Array.isArray(type)) {
    (type as Array<TypeName<E>>).forEach((one) => unlisten(src, one, listener, options, scope));
    return null;
  }
  const callback: any = wrapListener(listener);
  const capture = isCapture(options);
  return isImplementedBy(src)
    ? (src as Listenable).unlisten(type as TypeName<E>, callback, capture, scope)
    : unlistenByKey(mapOf(src)?.getListener(type as TypeName<E>, callback, capture, scope) || null);
}

/** Removes the listener that has this key, and tells whether it was still there. */
export function unlistenByKey(key: Key): boolean {
  const listener = key as Listener;
  const src: any = listener?.src;
  if (!src) return false;
  if (isImplementedBy(src)) return (src as Listenable).unlistenByKey(listener);
  const native = src as EventTarget;
  if (native.removeEventListener as unknown)
    native.removeEventListener(listener.type, listener.proxy as any, listener.capture);
  else if (src.detachEvent) src.detachEvent(`on${listener.type}`, listener.proxy);
  else src.removeListener?.(listener.proxy);
  nativeListenerCount--;
  if (listener.holder) (listener.holder as ListenerMap).removeByKey(listener);
  return true;
}

/** Undoes a `listenWithWrapper` that had the same arguments. */
export function unlistenWithWrapper(
  src: ListenableType,
  wrapper: EventWrapper | null,
  listener: Callback<any>,
  capture?: boolean,
  scope?: object | null,
): void {
  wrapper!.unlisten(src, listener, capture, scope);
}

/** Removes the listeners of one type, or all, from `src`, and gives their number. */
export function removeAll(src: object | null | undefined, type?: TypeName<any>): number {
  if (isImplementedBy(src)) return (src as Listenable).removeAllListeners(type);
  const lists = mapOf(src)?.listeners || {};
  let count = 0;
  for (const name in lists) {
    if (!type || name === `${type}`) count += lists[name].filter(unlistenByKey).length;
  }
  return count;
}

/** Gives the listeners of one type and phase, in order. */
export function getListeners(
  src: object | null,
  type: TypeName<any>,
  capture: boolean,
): Listener[] {
  const keys: any = isImplementedBy(src)
    ? (src as Listenable).getListeners(type, capture)
    : mapOf(src)?.getListeners(type, capture);
  return keys || [];
}

/** Gives the key of a listener, or null. */
export function getListener<E = any>(
  src: ListenableType,
  type: TypeName<E> | null,
  listener: Callback<E>,
  capture?: boolean,
  scope?: object | null,
): ListenableKey | null {
  const callback: any = wrapListener(listener);
  return isImplementedBy(src)
    ? (src as Listenable).getListener(type as TypeName<E>, callback, !!capture, scope)
    : mapOf(src)?.getListener(type as TypeName<E>, callback, !!capture, scope) || null;
}

/** Tells whether `src` has a listener, of this type and phase where they are given. */
export function hasListener(src: ListenableType, type?: TypeName<any>, capture?: boolean): boolean {
  return isImplementedBy(src)
    ? (src as Listenable).hasListener(type, capture)
    : !!mapOf(src)?.hasListener(type, capture);
}

/** Calls the listeners of one type and phase with `event`. False if any returned false. */
export function fireListeners(
  src: object | null,
  type: TypeName<any>,
  capture: boolean,
  event: object | null,
): boolean {
  if (isImplementedBy(src)) return (src as Listenable).fireListeners(type, capture, event);
  let allowed = true;
  getListeners(src, type, capture).forEach((listener) => {
    if (!listener.removed && fireListener(listener, event) === false) allowed = false;
  });
  return allowed;
}

/** Calls one listener with `event`, and gives its result. */
export function fireListener(listener: Listener | null, event: object | null): unknown {
  const callback: any = listener!.listener;
  const scope = listener!.handler || listener!.src;
  if (listener!.callOnce) unlistenByKey(listener);
  return callback.call(scope, event);
}

/** Dispatches `event` on one of the program's own targets. False if a listener vetoed it. */
export function dispatchEvent(src: Listenable | null, event: EventLike): boolean {
  assert(
    isImplementedBy(src),
    'Can not use goog.events.dispatchEvent with non-goog.events.Listenable instance.',
  );
  return src!.dispatchEvent(event);
}

/** Makes a function for the browser to call. It passes the event to the `listener` and `src` set on it. */
export function getProxy(): Function {
  const enter = entryPoint;
  const proxy: any = (event: Event) => enter.call(proxy.src, proxy.listener, event);
  return proxy;
}

/** Has `errorHandler` report what is thrown by listeners added to the browser's targets from now on. */
export function protectBrowserEventEntryPoint(errorHandler: ErrorHandler | null): void {
  entryPoint = errorHandler!.protectEntryPoint(entryPoint);
}

/**
 * Gives the number of listeners on the browser's targets, counting those on targets that are gone.
 * @deprecated Use `goog.events.EventHandler`'s `getListenerCount`, or `hasListener`.
 */
export function getTotalListenerCount(): number {
  return nativeListenerCount;
}

/**
 * Gives a name for an event type that starts with `prefix` and is unlike any other.
 * @closure idGenerator {unique}
 */
export function getUniqueId(prefix: string): string {
  return `${prefix}_${nextUniqueId++}`;
}

/** Lists the properties of `event`, one to a line, for debugging. */
export function expose(event: object | null): string {
  const lines: string[] = [];
  for (const name in event) {
    const value = (event as any)[name];
    lines.push(name + ' = ' + value + (value?.id ? ` (${value.id})` : ''));
  }
  return lines.join('\n');
}
