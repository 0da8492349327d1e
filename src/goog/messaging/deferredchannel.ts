/**
 * @fileoverview A channel that can be used before it exists.
 * @provide goog.messaging.DeferredChannel = DeferredChannel
 */

import type {Deferred} from '../async/deferred.js';
import {Disposable} from '../disposable/disposable.js';
import type {MessageChannel} from './messagechannel.js';

/**
 * Saves up the calls made to it, and makes them in order on the channel that a Deferred gives.
 * @final
 */
export class DeferredChannel extends Disposable implements MessageChannel {
  private readonly coming: Deferred<any>;

  constructor(channel: Deferred<any>) {
    super();
    this.coming = channel;
  }

  /** Cancels the Deferred. */
  cancel(): void {
    this.coming.cancel();
  }

  connect(onConnected?: Function | null): void {
    onConnected?.();
  }

  isConnected(): boolean {
    return true;
  }

  registerService(service: string, handler: (payload: any) => any, wantsObject?: boolean): void {
    this.whenThere((channel) => channel.registerService(service, handler, wantsObject));
  }

  registerDefaultService(handler: (service: string, payload: any) => any): void {
    this.whenThere((channel) => channel.registerDefaultService(handler));
  }

  send(service: string, payload: string | object): void {
    this.whenThere((channel) => channel.send(service, payload));
  }

  protected override disposeInternal(): void {
    this.cancel();
    super.disposeInternal();
  }

  private whenThere(use: (channel: MessageChannel) => void): void {
    // A result would take the channel's place.
    this.coming.addCallback((channel: MessageChannel) => void use(channel));
  }
}
