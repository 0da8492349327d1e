/**
 * @fileoverview A message channel between a page and an iframe of another origin.
 * @provide goog.net.xpc.CrossPageChannel = CrossPageChannel
 */

import {isObject} from '../../../base/base.js';
import {Delay} from '../../async/delay.js';
import {dispose} from '../../disposable/dispose.js';
import {getDomHelper, type DomHelper} from '../../dom/dom.js';
import {setIframeSrc} from '../../dom/safe.js';
import * as events from '../../events/events.js';
import {trustedResourceUrlFromString} from '../../html/legacyconversions.js';
import * as json from '../../json/json.js';
import * as log from '../../log/log.js';
import {AbstractChannel} from '../../messaging/abstractchannel.js';
import {setOwn} from '../../object/_own.js';
import {Uri} from '../../uri/uri.js';
import {getHost} from '../../uri/utils.js';
import {channels} from './_switchboard.js';
import {CrossPageChannelRole} from './crosspagechannelrole.js';
import {NativeMessagingTransport} from './nativemessagingtransport.js';
import type {Transport} from './transport.js';
import * as xpc from './xpc.js';
import {CfgFields, ChannelStates, TransportTypes} from './xpc.js';

/** Keeps the separators out of a name, and a user's `tp` apart from the handshake's. */
function escapeService(name: string): string {
  return name.replace(/^%*tp$/, '%$&').replace(/[%:|]/g, (mark) => encodeURIComponent(mark));
}

function unescapeService(name: string): string {
  return name
    .replace(/%[0-7][\da-f]/gi, (escape) => decodeURIComponent(escape))
    .replace(/^%(%*tp)$/, '$1');
}

function disposeOfAll(): void {
  Object.values(channels).forEach((channel) => channel.dispose());
}

/** An iframe of `createPeerIframe`, until the handshake with it begins. */
interface PendingFrame {
  hasLoaded: boolean;
  /** Whether `connect` has been called. */
  isWanted: boolean;
  /** The deliveries of the messages that came early. */
  early: Array<() => void>;
}

/**
 * The outer page calls `createPeerIframe` and `connect`. The inner one finds its configuration as
 * JSON in its URL's parameter `xpc`, and calls `connect`. Each should set `PEER_HOSTNAME`.
 */
export class CrossPageChannel extends AbstractChannel {
  /** The channels that are not disposed, by name. */
  static readonly channels: {[name: string]: CrossPageChannel} = channels;

  /** What both ends know it by. */
  name: string;

  private readonly config: {[field: string]: any};
  private readonly dom: DomHelper;
  private state = ChannelStates.NOT_CONNECTED;
  private transport: Transport | null = null;
  private peer: object | null = null;
  private frame: HTMLIFrameElement | null = null;
  private pendingFrame: PendingFrame | null = null;
  private onConnected: Function | null = null;
  private grace: Delay<any> | null = null;

  /** `config` has the keys of `CfgFields`. It is kept, and gains the defaults. */
  constructor(config: object, dom?: DomHelper | null) {
    super();
    const fields = (this.config = config as {[field: string]: any});
    xpc.UriCfgFields.forEach((field) => {
      if (field in fields && !/^https?:\/\//.test(fields[field]))
        throw new Error(`URI ${fields[field]} is invalid for field ${field}`);
    });
    this.dom = dom || getDomHelper();
    this.name = fields[CfgFields.CHANNEL_NAME] || xpc.getRandomString(10);
    const pollUri = (page: unknown) => `${getHost(String(page ?? ''))}/robots.txt`;
    fields[CfgFields.LOCAL_POLL_URI] ||= pollUri(this.dom.getWindow().location.href);
    fields[CfgFields.PEER_POLL_URI] ||= pollUri(fields[CfgFields.PEER_URI]);
    setOwn(channels, this.name, this);
    events.listenOnce(window, 'unload', disposeOfAll);
  }

  /** The object that it was made with. */
  getConfig(): {[field: string]: any} {
    return this.config;
  }

  /** The configuration for the other end. */
  getPeerConfiguration(): {[field: string]: any} {
    const config = this.config;
    const mirrored: {[field: string]: any} = {
      [CfgFields.CHANNEL_NAME]: this.name,
      [CfgFields.TRANSPORT]: config[CfgFields.TRANSPORT],
      [CfgFields.ONE_SIDED_HANDSHAKE]: config[CfgFields.ONE_SIDED_HANDSHAKE],
    };
    [
      [CfgFields.LOCAL_RELAY_URI, CfgFields.PEER_RELAY_URI],
      [CfgFields.LOCAL_POLL_URI, CfgFields.PEER_POLL_URI],
      [CfgFields.PEER_POLL_URI, CfgFields.LOCAL_POLL_URI],
    ].forEach(([here, there]) => {
      if (config[here]) mirrored[there] = config[here];
    });
    const {INNER, OUTER} = CrossPageChannelRole;
    const role = config[CfgFields.ROLE];
    if (role != null) mirrored[CfgFields.ROLE] = role == INNER ? OUTER : INNER;
    return mirrored;
  }

  /** The peer's page, with its configuration in the parameter `xpc` unless `withConfig` is false. */
  getPeerUri(withConfig?: boolean): Uri {
    const given = this.config[CfgFields.PEER_URI];
    const uri: Uri = (this.config[CfgFields.PEER_URI] =
      typeof given === 'string' ? new Uri(given) : given);
    if (withConfig !== false)
      uri.setParameterValue('xpc', json.serialize(this.getPeerConfiguration()));
    return uri;
  }

  /** Makes the peer's iframe, and puts it into `parent` a moment later. It fills that, unless `configure` is given. */
  createPeerIframe(
    parent: Element,
    configure?: Function | null,
    withConfig?: boolean,
  ): HTMLIFrameElement {
    const frame = parent.ownerDocument.createElement('iframe') as HTMLIFrameElement;
    frame.id = frame.name = this.config[CfgFields.IFRAME_ID] ||= `xpcpeer${xpc.getRandomString(4)}`;
    if (configure) configure(frame);
    else frame.style.width = frame.style.height = '100%';

    const pending: PendingFrame = {hasLoaded: false, isWanted: false, early: []};
    this.pendingFrame = pending;
    frame.addEventListener('load', () => {
      pending.hasLoaded = true;
      if (this.pendingFrame === pending && pending.isWanted) this.shakeHands();
    });
    const uri = this.getPeerUri(withConfig);
    // Browsers restore an iframe's old page on a reload, unless its address comes later than itself.
    window.setTimeout(() => {
      parent.appendChild(frame);
      setIframeSrc(frame, trustedResourceUrlFromString(uri.toString()));
    }, 1);
    return frame;
  }

  /** The peer's iframe, once connecting has begun. */
  getIframeElement(): HTMLIFrameElement | null {
    return this.frame;
  }

  /** Names the peer's window, if that is neither in the iframe nor the parent. */
  setPeerWindowObject(peer: object | null): void {
    this.peer = peer;
  }

  /** The peer's window. */
  getPeerWindowObject(): object | null {
    return this.peer;
  }

  /** Tells whether the peer's window is known and open. */
  isPeerAvailable(): boolean {
    try {
      return !!this.peer && !(this.peer as Window).closed;
    } catch {
      return false;
    }
  }

  /** Its `CrossPageChannelRole`: as configured, or else inner if the peer is the parent window. */
  getRole(): number {
    const role = this.config[CfgFields.ROLE];
    if (typeof role === 'number') return role;
    return this.peer === window.parent ? CrossPageChannelRole.INNER : CrossPageChannelRole.OUTER;
  }

  /** One of `TransportTypes`, once connecting has begun. */
  getTransportType(): number {
    return this.transport!.getType();
  }

  /** The name of that type. */
  getTransportName(): string {
    return this.transport!.getName();
  }

  override connect(onConnected?: Function | null): void {
    this.onConnected = onConnected || null;
    if (this.state === ChannelStates.CLOSED) this.state = ChannelStates.NOT_CONNECTED;
    if (this.pendingFrame?.hasLoaded === false) this.pendingFrame.isWanted = true;
    else this.shakeHands();
  }

  override isConnected(): boolean {
    return this.state === ChannelStates.CONNECTED;
  }

  /** Ends the connection, or the attempt. `connect` may be called again. */
  close(): void {
    this.state = ChannelStates.CLOSED;
    dispose(this.transport);
    dispose(this.grace);
    this.transport = this.grace = this.pendingFrame = this.onConnected = null;
  }

  /** A message is dropped, with an error in the log, unless the channel is connected. */
  override send(service: string, payload: string | object): void {
    if (!this.isConnected()) {
      log.error(xpc.logger, "Can't send. Channel not connected.");
    } else if (!this.isPeerAvailable()) {
      log.error(xpc.logger, 'Peer has disappeared.');
      this.close();
    } else {
      const text = isObject(payload) ? json.serialize(payload) : payload;
      this.transport!.send(escapeService(service), text as string);
    }
  }

  /** For transports: the handshake is done. The callback of `connect` runs now, or after `delay` milliseconds. */
  notifyConnected(delay?: number): void {
    if (this.isConnected() || this.grace?.isActive()) return;
    this.state = ChannelStates.CONNECTED;
    const announce = () => void this.onConnected?.();
    if (delay === undefined) return announce();
    this.grace = new Delay(announce, delay);
    this.grace.start();
  }

  /** For transports: the link is broken. */
  notifyTransportError(): void {
    log.info(xpc.logger, 'Transport Error');
    this.close();
  }

  /** For transports: a message has come. */
  xpcDeliver(service: string, payload: string, origin?: string): void {
    if (!this.isMessageOriginAcceptable(origin))
      log.warning(xpc.logger, `Message received from unapproved origin "${origin}" - rejected.`);
    else if (this.pendingFrame)
      this.pendingFrame.early.push(() => this.xpcDeliver(service, payload, origin));
    else if (this.state === ChannelStates.CLOSED)
      log.warning(xpc.logger, 'CrossPageChannel::xpcDeliver(): Channel closed.');
    else if (!service || service === xpc.TRANSPORT_SERVICE)
      this.transport?.transportServiceHandler(payload);
    else if (this.isConnected()) this.deliver(unescapeService(service), payload);
    else log.info(xpc.logger, 'CrossPageChannel::xpcDeliver(): Not connected.');
  }

  /** Tells whether `origin` is the peer's, or one of the two is not known. */
  isMessageOriginAcceptable(origin?: string): boolean {
    const expected = String(this.config[CfgFields.PEER_HOSTNAME] ?? '');
    return !origin?.trim() || !expected.trim() || origin === expected;
  }

  /** Gives it another name. */
  updateChannelNameAndCatalog(name: string): void {
    this.unlist();
    this.name = name;
    setOwn(channels, name, this);
  }

  protected override disposeInternal(): void {
    this.close();
    this.unlist();
    this.peer = this.frame = null;
    super.disposeInternal();
  }

  private unlist(): void {
    // A later channel may have taken the name.
    if (channels[this.name] === this) delete channels[this.name];
  }

  private shakeHands(): void {
    const early = this.pendingFrame?.early;
    this.pendingFrame = null;
    const id: string | undefined = this.config[CfgFields.IFRAME_ID];
    if (id) this.frame = this.dom.getElement(id) as HTMLIFrameElement | null;
    if (this.frame) this.setPeerWindowObject(this.frame.contentWindow);
    if (!this.peer) {
      if (window === window.top)
        throw new Error("CrossPageChannel: Can't connect, peer window-object not set.");
      this.setPeerWindowObject(window.parent);
    }
    this.transport ||= this.makeTransport();
    this.transport.connect();
    early?.forEach((deliver) => deliver());
  }

  private makeTransport(): Transport {
    const config = this.config;
    const kind = (config[CfgFields.TRANSPORT] ||= TransportTypes.NATIVE_MESSAGING);
    if (typeof kind === 'function') return new kind(this, this.dom);
    if (kind !== TransportTypes.NATIVE_MESSAGING) {
      throw new Error(
        `CrossPageChannel: No suitable transport found! ${kind} is neither NATIVE_MESSAGING nor a class.`,
      );
    }
    return new NativeMessagingTransport(
      this,
      config[CfgFields.PEER_HOSTNAME],
      this.dom,
      config[CfgFields.ONE_SIDED_HANDSHAKE],
      config[CfgFields.NATIVE_TRANSPORT_PROTOCOL_VERSION],
    );
  }
}
