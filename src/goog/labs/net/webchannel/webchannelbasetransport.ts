/**
 * @fileoverview `goog.net.WebChannel` over a `WebChannelBase`.
 * @provide goog.labs.net.webChannel.WebChannelBaseTransport = WebChannelBaseTransport
 * @suppress {deprecated} Raw messages are read as leniently as `goog.json.parse` reads.
 */

import {abstractMethod, isObject} from '../../../../base/base.js';
import {assert} from '../../../asserts/asserts.js';
import {EventTarget} from '../../../events/eventtarget.js';
import * as json from '../../../json/json.js';
import * as log from '../../../log/log.js';
import {type QueuedMap, RAW_DATA_KEY} from '../../../net/channel/_maps.js';
import {
  ErrorEvent as BaseErrorEvent,
  ErrorStatus,
  EventType,
  type MessageData,
  MessageEvent as BaseMessageEvent,
  type Options,
  type RuntimeProperties,
  type WebChannel,
  X_CLIENT_PROTOCOL,
  X_CLIENT_PROTOCOL_WEB_CHANNEL,
  X_WEBCHANNEL_CLIENT_PROFILE,
  X_WEBCHANNEL_CONTENT_TYPE,
} from '../webchannel.js';
import {CLIENT_VERSION, type WebChannelTransport} from '../webchanneltransport.js';
import {ChannelRequest} from './channelrequest.js';
import {type Error as ChannelError, Handler, WebChannelBase} from './webchannelbase.js';

type Table = {[name: string]: string};

/**
 * Makes channels over HTTP requests.
 * @final
 */
export class WebChannelBaseTransport implements WebChannelTransport {
  constructor() {
    if (!ChannelRequest.supportsXhrStreaming())
      throw new Error('Environmental error: no available transport.');
  }

  /** A channel to `url`, which is not yet open. */
  createWebChannel(url: string, options?: Options): WebChannel {
    return new Channel(url, options);
  }
}

/**
 * Takes the status, headers and metadata that a server may wrap a message in.
 * @final
 */
class TransportMessageEvent extends BaseMessageEvent {
  constructor(message: any) {
    super();
    if (message['__headers__']) {
      this.headers = message['__headers__'];
      this.statusCode = message['__status__'];
      delete message['__headers__'];
      delete message['__status__'];
    }
    const metadata = message['__sm__'];
    if (metadata) this.metadataKey = Object.keys(metadata)[0];
    this.data = this.metadataKey ? metadata[this.metadataKey] : metadata || message;
  }
}

/**
 * Its status is always `NETWORK_ERROR`.
 * @final
 */
class TransportErrorEvent extends BaseErrorEvent {
  /** The cause, for debugging. */
  errorCode: ChannelError;

  constructor(error: ChannelError) {
    super();
    this.status = ErrorStatus.NETWORK_ERROR;
    this.errorCode = error;
  }
}

/** Turns callbacks into events. */
class Relay extends Handler {
  private readonly target: EventTarget;
  private readonly url: string;

  constructor(target: EventTarget, url: string) {
    super();
    this.target = target;
    this.url = url;
  }

  override channelOpened(channel: WebChannelBase): void {
    note(`WebChannel opened on ${this.url}`);
    this.target.dispatchEvent(EventType.OPEN);
  }

  override channelHandleArray(channel: WebChannelBase, message: any): void {
    this.target.dispatchEvent(new TransportMessageEvent(message));
  }

  override channelError(channel: WebChannelBase, error: ChannelError): void {
    note(`WebChannel aborted on ${this.url} due to channel error: ${error}`);
    this.target.dispatchEvent(new TransportErrorEvent(error));
  }

  override channelClosed(
    channel: WebChannelBase,
    pending?: QueuedMap[] | null,
    unsent?: QueuedMap[] | null,
  ): void {
    note(`WebChannel closed on ${this.url}`);
    this.target.dispatchEvent(EventType.CLOSE);
  }
}

function logger(): log.Logger | null {
  return log.getLogger('goog.labs.net.webChannel.WebChannelBaseTransport');
}

function note(text: string): void {
  log.info(logger(), text);
}

/** A copy with one more header, or `headers` itself if there is no value: users may change it later. */
function withHeader(headers: Table | null, name: string, value: string | undefined): Table | null {
  return value ? (Object.assign({}, headers, {[name]: value}) as Table) : headers;
}

const isName = (text: string | undefined): boolean => /\S/.test(text || '');

/**
 * A channel over HTTP requests.
 * @final
 */
export class Channel extends EventTarget implements WebChannel {
  /**
   * The class of its `MESSAGE` events.
   * @closure const
   */
  static readonly MessageEvent = TransportMessageEvent;
  /**
   * The class of its `ERROR` events.
   * @closure const
   */
  static readonly ErrorEvent = TransportErrorEvent;

  /** Whether objects are sent as JSON. */
  readonly sendsJson: boolean;
  private readonly channel_: WebChannelBase;
  private readonly url: string;
  private readonly parameters: Table | undefined;

  constructor(url: string, options?: Options) {
    super();
    const given: Options = options || {};
    const base = (this.channel_ = new WebChannelBase(given, CLIENT_VERSION));
    const protocol = given.clientProtocolHeaderRequired ? X_CLIENT_PROTOCOL_WEB_CHANNEL : '';
    base.setExtraHeaders(withHeader(given.messageHeaders || null, X_CLIENT_PROTOCOL, protocol));
    let initHeaders = given.initMessageHeaders || null;
    initHeaders = withHeader(initHeaders, X_WEBCHANNEL_CONTENT_TYPE, given.messageContentType);
    base.setInitHeaders(withHeader(initHeaders, X_WEBCHANNEL_CLIENT_PROFILE, given.clientProfile));
    if (isName(given.httpHeadersOverwriteParam))
      base.setHttpHeadersOverwriteParam(given.httpHeadersOverwriteParam!);
    let parameters = given.messageUrlParams;
    if (isName(given.httpSessionIdParam)) {
      const name = given.httpSessionIdParam!;
      base.setHttpSessionIdParam(name);
      if (parameters && name in parameters) {
        parameters = Object.assign({}, parameters) as Table;
        delete parameters[name];
        log.warning(
          logger(),
          `Ignore httpSessionIdParam also specified with messageUrlParams: ${name}`,
        );
      }
    }
    this.url = url;
    this.parameters = parameters;
    this.sendsJson = !!given.sendRawJson;
  }

  /** Starts the handshake. `OPEN` follows. */
  open(): void {
    this.channel_.setHandler(new Relay(this, this.url));
    this.channel_.connect(this.url, this.parameters);
  }

  /** Closes the channel. Messages that are not yet acknowledged may be lost. */
  close(): void {
    this.channel_.disconnect();
  }

  /** Throws: the protocol has no way to end one direction. */
  halfClose(): void {
    throw new Error('Not implemented');
  }

  /** Queues a message, also before the channel is open. */
  send(message: MessageData): void {
    const isText = typeof message === 'string';
    assert(isText || isObject(message), 'only object type or raw string is supported');
    if (!isText && !this.sendsJson) this.channel_.sendMap(message as object);
    else this.channel_.sendMap({[RAW_DATA_KEY]: isText ? message : json.serialize(message)});
  }

  /** A live view of the channel's state. */
  getRuntimeProperties(): RuntimeProperties {
    return new ChannelProperties(this, this.channel_);
  }

  protected override disposeInternal(): void {
    this.channel_.setHandler(null);
    this.channel_.disconnect();
    super.disposeInternal();
  }
}

/**
 * A live view of a channel's state.
 * @final
 */
export class ChannelProperties implements RuntimeProperties {
  private readonly channel: Channel;
  private readonly base: WebChannelBase;

  constructor(channel: Channel, base: WebChannelBase) {
    this.channel = channel;
    this.base = base;
  }

  /** How many POSTs may be under way. */
  getConcurrentRequestLimit(): number {
    return this.base.getForwardChannelRequestPool().getMaxSize();
  }

  /** Tells whether that is more than one. */
  isSpdyEnabled(): boolean {
    return this.getConcurrentRequestLimit() > 1;
  }

  /** How many POSTs are under way. */
  getPendingRequestCount(): number {
    return this.base.getForwardChannelRequestPool().getRequestCount();
  }

  /** The messages that the server has not acknowledged. With `sendRawJson`, they are parsed anew. */
  getNonAckedMessages(): MessageData[] {
    return this.base.getNonAckedMaps().map(({map}) => {
      if (!(RAW_DATA_KEY in map)) return map;
      return this.channel.sendsJson ? json.parse(map[RAW_DATA_KEY]) : map[RAW_DATA_KEY];
    });
  }

  /** The handshake's `X_HTTP_SESSION_ID`, or null. */
  getHttpSessionId(): string | null {
    return this.base.getHttpSessionId();
  }

  /** Has `callback` called once, when the server next acknowledges the only POST that is under way. */
  commit(callback: () => any): void {
    this.base.setForwardChannelFlushCallback(callback);
  }

  /** The headers of the HTTP error that closed the channel. */
  getLastResponseHeaders(): {[name: string]: string} | undefined {
    return this.base.getLastResponseHeaders();
  }

  /** The status of the HTTP error that closed the channel, or -1. */
  getLastStatusCode(): number {
    return this.base.getLastStatusCode();
  }

  /** Throws: the protocol lacks it. */
  notifyNonAckedMessageCount(count: number, callback: () => any): void {
    return abstractMethod();
  }

  /** Throws: the protocol lacks it. */
  onCommit(callback: (commitId: object) => any): void {
    return abstractMethod();
  }

  /** Throws: the protocol lacks it. */
  ackCommit(commitId: object): void {
    return abstractMethod();
  }
}
