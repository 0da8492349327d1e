/**
 * @fileoverview Several channels over one.
 * @provide goog.messaging.MultiChannel = MultiChannel
 * @provide goog.messaging.MultiChannel.VirtualChannel
 */

import {Disposable} from '../disposable/disposable.js';
import {dispose} from '../disposable/dispose.js';
import * as log from '../log/log.js';
import type {MessageChannel} from './messagechannel.js';

function warn(message: string): void {
  log.warning(log.getLogger('goog.messaging.MultiChannel'), message);
}

/**
 * Shares a channel, which it then owns. On the wire, the service `s` of the virtual channel `v` is `v:s`.
 * @final
 */
export class MultiChannel extends Disposable {
  /**
   * The shared channel.
   * @closure package
   */
  readonly carrier_: MessageChannel;
  private readonly channels = new Map<string, VirtualChannel>();

  constructor(channel: MessageChannel) {
    super();
    this.carrier_ = channel;
    channel.registerDefaultService((address, payload) => this.route(address, payload));
  }

  /** Makes the channel that talks to the one of this name at the other end. A name serves once. */
  createVirtualChannel(name: string): VirtualChannel {
    if (name.includes(':'))
      throw new Error(`Virtual channel name "${name}" should not contain colons`);
    if (this.channels.has(name))
      throw new Error(`Virtual channel "${name}" was already created for this multichannel.`);
    const channel = new VirtualChannel(this, name);
    this.channels.set(name, channel);
    return channel;
  }

  protected override disposeInternal(): void {
    this.channels.forEach((channel) => channel.dispose());
    dispose(this.carrier_);
    super.disposeInternal();
  }

  private route(address: string, payload: string | object): void {
    const colon = address.indexOf(':');
    if (colon < 0) return warn(`Invalid service name "${address}": no virtual channel specified`);
    const name = address.slice(0, colon);
    const service = address.slice(colon + 1);
    const channel = this.channels.get(name);
    const fallback = channel?.fallback_;
    if (fallback) {
      fallback(service, payload);
    } else if (channel && !channel.isDisposed()) {
      warn(`Service "${service}" is not registered on virtual channel "${name}"`);
    } else {
      const fate = channel ? 'has been disposed' : 'does not exist';
      warn(`Virtual channel "${name} ${fate}, but a message was received for it: "${service}"`);
    }
  }
}

/**
 * One of a `MultiChannel`'s channels. Get it from `createVirtualChannel`.
 * @final
 */
export class VirtualChannel extends Disposable implements MessageChannel {
  /**
   * The default service.
   * @closure package
   */
  fallback_: ((service: string, payload: any) => any) | null = null;
  private readonly carrier: MessageChannel;
  private readonly name: string;

  constructor(parent: MultiChannel, name: string) {
    super();
    this.carrier = parent.carrier_;
    this.name = name;
  }

  connect(onConnected?: Function | null): void {
    onConnected?.();
  }

  isConnected(): boolean {
    return true;
  }

  registerService(service: string, handler: (payload: any) => any, wantsObject?: boolean): void {
    // The shared channel has no way to take a service back.
    const whileOpen = (payload: unknown) => {
      if (!this.isDisposed()) handler(payload);
      else warn(`Virtual channel "${this.name}" received a message after being disposed.`);
    };
    this.carrier.registerService(`${this.name}:${service}`, whileOpen, wantsObject);
  }

  registerDefaultService(handler: (service: string, payload: any) => any): void {
    this.fallback_ = handler;
  }

  send(service: string, payload: string | object): void {
    if (this.isDisposed()) throw new Error('#send called for disposed VirtualChannel.');
    this.carrier.send(`${this.name}:${service}`, payload);
  }

  protected override disposeInternal(): void {
    this.fallback_ = null;
    super.disposeInternal();
  }
}
