/**
 * @fileoverview The record of one listener.
 * @provide goog.events.Listener = Listener
 */

import {define} from '../../base/base.js';
import type {Listenable} from './listenable.js';
import {reserveKey} from './listenablekey.js';
import type {ListenableKey} from './listenablekey.js';

/** @define Whether a listener records its `creationStack`, to find leaks. */
export const ENABLE_MONITORING: boolean = define('goog.events.Listener.ENABLE_MONITORING', false);

/** The key that `goog.events` and `goog.events.EventTarget` hand out. */
export class Listener implements ListenableKey {
  /** What is called. */
  listener: ((event: any) => any) | {handleEvent: (event: any) => any} | null;
  /** The function that the browser was given, if `src` is the browser's. */
  proxy: Function | null;
  /** What is listened to. */
  src: EventTarget | Listenable | null;
  /** The type of event. */
  type: string;
  /** Whether it is called in the capture phase. */
  capture: boolean;
  /** The `this` of the call. */
  handler: object | null | undefined;
  /** A number that no other listener has. */
  key: number;
  /** Whether its first call removes it. */
  callOnce: boolean;
  /** Whether it has been removed. */
  removed: boolean;
  /** Where it was added, under `ENABLE_MONITORING`. */
  creationStack!: string;
  /** @internal The `ListenerMap` that holds it. */
  holder: object | null;

  constructor(
    listener: (event: any) => any,
    proxy: Function | null,
    src: EventTarget | Listenable | null,
    type: string,
    capture: boolean,
    handler?: object | null,
  ) {
    this.listener = listener;
    this.proxy = proxy;
    this.src = src;
    this.type = type;
    this.capture = !!capture;
    this.handler = handler;
    this.key = reserveKey();
    this.removed = this.callOnce = false;
    this.holder = null;
    if ((Listener as any).ENABLE_MONITORING) this.creationStack = new Error().stack!;
  }

  /** Sets `removed`, and lets go of all that a key which is kept would otherwise keep alive. */
  markAsRemoved(): void {
    this.removed = true;
    this.listener = this.proxy = this.src = this.handler = this.holder = null;
  }
}
