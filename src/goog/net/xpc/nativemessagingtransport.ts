/**
 * @fileoverview Carries a cross-page channel over `postMessage`.
 * @provide goog.net.xpc.NativeMessagingTransport = NativeMessagingTransport
 * @suppress {visibility}
 */

import {assert} from '../../asserts/asserts.js';
import type {DomHelper} from '../../dom/dom.js';
import * as log from '../../log/log.js';
import {Timer} from '../../timer/timer.js';
import {attend} from './_switchboard.js';
import type {CrossPageChannel} from './crosspagechannel.js';
import {CrossPageChannelRole} from './crosspagechannelrole.js';
import {Transport} from './transport.js';
import * as xpc from './xpc.js';

const GREETING_INTERVAL = 100;
/** Version 1 cannot tell when the peer is ready too, so it gives it this long. */
const VERSION_1_GRACE = 200;

/**
 * Each side greets until it is connected, in every version that the other might speak, and replies
 * to the other's greetings. A greeting with a new id means that the peer has reloaded.
 * @final
 */
export class NativeMessagingTransport extends Transport {
  private readonly channel: CrossPageChannel;
  private readonly peerOrigin: string;
  private readonly isOneSided: boolean;
  private readonly version: number;
  private readonly id = xpc.getRandomString(10);
  private readonly greeter: Timer;
  /** The highest that the peer has used, or 0. */
  private peerVersion = 0;
  private peerId: string | null = null;
  private wasAnswered = false;
  private hasAnswered = false;
  private hasNotified = false;
  private stopListening: (() => void) | null = null;

  /** With no `peerOrigin`, messages go to whichever page the peer's window holds. */
  constructor(
    channel: CrossPageChannel,
    peerOrigin: string,
    dom?: DomHelper | null,
    isOneSided?: boolean,
    version?: number,
  ) {
    super(dom);
    this.channel = channel;
    this.peerOrigin = peerOrigin || '*';
    this.isOneSided = !!isOneSided;
    this.version = Number(version || 2);
    assert(this.version === 1 || this.version === 2, 'There is no protocol version %s', version);
    this.greeter = new Timer(GREETING_INTERVAL, this.getWindow());
    this.greeter.listen(Timer.TICK, () => this.greetUntilConnected());
  }

  override connect(): void {
    this.stopListening ||= attend(this.getWindow());
    this.greetUntilConnected();
  }

  override transportServiceHandler(payload: string): void {
    const [kind, id] = payload.split(',', 2);
    const isGreeting = kind === xpc.SETUP || kind === xpc.SETUP_NTPV2;
    const isReply = kind === xpc.SETUP_ACK || kind === xpc.SETUP_ACK_NTPV2;
    const version = kind === xpc.SETUP || kind === xpc.SETUP_ACK ? 1 : 2;
    if (!(isGreeting || isReply) || version > this.version) return;

    const knewPeer = this.peerVersion === 1 || this.peerId !== null;
    this.peerVersion = Math.max(this.peerVersion, version);
    this.wasAnswered ||= isReply;
    // A peer of version 1 is connected without our reply to count on.
    this.hasAnswered ||= this.peerVersion === 1 && !this.isOneSided;
    if (isGreeting && version === this.peerVersion) {
      this.send(xpc.TRANSPORT_SERVICE, version === 1 ? xpc.SETUP_ACK : xpc.SETUP_ACK_NTPV2);
      this.hasAnswered = true;
    }
    if (kind === xpc.SETUP_NTPV2) {
      // Before the channel's callback can send anything, which the new peer would drop.
      if (knewPeer && this.peerId !== (id || null)) this.greet();
      this.peerId = id || null;
    }
    this.notifyIfConnected();
  }

  override send(service: string, payload: string): void {
    const peer = this.channel.getPeerWindowObject() as Window | null;
    if (!peer) return;
    const message = `${this.channel.name}|${service}:${payload}`;
    Timer.callOnce(() => {
      // What the user sent before closing still goes, but the handshake is over.
      if (this.isDisposed() && service === xpc.TRANSPORT_SERVICE) return;
      try {
        peer.postMessage(message, this.peerOrigin);
      } catch (error) {
        log.warning(xpc.logger, 'Error performing postMessage, ignoring.', error);
      }
    }, 0);
  }

  protected override disposeInternal(): void {
    this.stopListening?.();
    this.greeter.dispose();
    super.disposeInternal();
  }

  private isOuter(): boolean {
    return this.channel.getRole() === CrossPageChannelRole.OUTER;
  }

  private greet(): void {
    if (this.version === 2 && this.peerVersion !== 1)
      this.send(xpc.TRANSPORT_SERVICE, `${xpc.SETUP_NTPV2},${this.id}`);
    if (this.peerVersion !== 2) this.send(xpc.TRANSPORT_SERVICE, xpc.SETUP);
  }

  private greetUntilConnected(): void {
    if ((this.isOneSided && this.isOuter()) || this.channel.isConnected() || this.isDisposed())
      return this.greeter.stop();
    this.greeter.start();
    this.greet();
  }

  private notifyIfConnected(): void {
    const oneSideDone = this.isOuter() ? this.hasAnswered : this.wasAnswered;
    const isDone = this.isOneSided ? oneSideDone : this.wasAnswered && this.hasAnswered;
    if (!isDone || this.hasNotified) return;
    this.hasNotified = true;
    this.channel.notifyConnected(this.peerVersion === 1 ? VERSION_1_GRACE : undefined);
  }
}
NativeMessagingTransport.prototype.transportType = xpc.TransportTypes.NATIVE_MESSAGING;
