/**
 * @fileoverview A channel that holds messages until the other end listens.
 * @provide goog.messaging.BufferedChannel = BufferedChannel
 */

import {Disposable} from '../disposable/disposable.js';
import {Timer} from '../timer/timer.js';
import type {MessageChannel} from './messagechannel.js';
import {MultiChannel} from './multichannel.js';

/** The service of the pings. Their payload is `1` once the sender has heard one, and empty before. */
const PING = 'setPeerReady_';

/**
 * Both ends must be of this class. They ping until each knows that the other has heard it.
 * @final
 */
export class BufferedChannel extends Disposable implements MessageChannel {
  private readonly messages: MessageChannel;
  private readonly pings: MessageChannel;
  private readonly pinger: Timer;
  private hasHeard = false;
  /** Null once it has been sent. */
  private backlog: Array<() => void> | null = [];

  /** It owns `channel`. Pings are `interval` milliseconds apart: 50 by default. */
  constructor(channel: MessageChannel, interval?: number) {
    super();
    const shared = new MultiChannel(channel);
    this.messages = shared.createVirtualChannel('user');
    this.pings = shared.createVirtualChannel('control');
    this.pinger = new Timer(interval || 50);
    this.registerDisposable(shared);
    this.registerDisposable(this.pinger);
    this.pinger.listen(Timer.TICK, () => this.ping());
    this.pinger.start();
    this.pings.registerService(PING, (wasHeard) => this.onPing(!!wasHeard));
  }

  connect(onConnected?: Function | null): void {
    onConnected?.();
  }

  isConnected(): boolean {
    return true;
  }

  /** Tells whether the other end has been heard from. */
  isPeerReady(): boolean {
    return this.hasHeard;
  }

  registerService(service: string, handler: (payload: any) => any, wantsObject?: boolean): void {
    this.messages.registerService(service, handler, wantsObject);
  }

  registerDefaultService(handler: (service: string, payload: any) => any): void {
    this.messages.registerDefaultService(handler);
  }

  send(service: string, payload: string | object): void {
    if (this.backlog) this.backlog.push(() => this.messages.send(service, payload));
    else this.messages.send(service, payload);
  }

  protected override disposeInternal(): void {
    this.backlog &&= [];
    super.disposeInternal();
  }

  private ping(): void {
    try {
      this.pings.send(PING, this.isPeerReady() ? '1' : '');
    } catch (error) {
      // It would fail at every tick.
      this.pinger.stop();
      throw error;
    }
  }

  private onPing(wasHeard: boolean): void {
    // A peer that has not heard us may be a new page, so the pings resume.
    if (wasHeard) this.pinger.stop();
    else this.pinger.start();
    if (this.hasHeard) return;
    this.hasHeard = true;
    try {
      this.ping();
      // Over a synchronous channel, the answers to these may add to the backlog.
      while (this.backlog!.length) this.backlog!.splice(0).forEach((send) => send());
    } finally {
      this.backlog = null;
    }
  }
}
