/**
 * @fileoverview Ordered messages in both directions over plain HTTP requests, in the manner of a WebSocket.
 * @provide goog.net.WebChannel = WebChannel
 * @provide goog.net.WebChannel.Options
 */

import {abstractMethod} from '../../../base/base.js';
import {Event as GoogEvent} from '../../events/event.js';
import type {Listenable} from '../../events/listenable.js';
import type {XmlHttpFactory} from '../../net/xmlhttpfactory.js';

/** A message. An object is sent as a flat map, unless the option `sendRawJson` is on. */
export type MessageData = ArrayBuffer | Blob | object | string;

/**
 * A channel, as `goog.net.createWebChannelTransport` makes them.
 * @closure interface
 */
export interface WebChannel extends Listenable {
  /** Starts the handshake. `OPEN` follows. */
  open(): void;
  /** Closes the channel. Messages that are not yet acknowledged may be lost. */
  close(): void;
  /** Would end only the client's direction. No transport has it. */
  halfClose(): void;
  /** Queues a message, also before the channel is open. */
  send(message: MessageData): void;
  /** A live view of the channel's state. */
  getRuntimeProperties(): RuntimeProperties;
}

/** The settings of a channel. */
export interface Options {
  /** Headers for each request. */
  messageHeaders?: {[name: string]: string};
  /** Headers for the handshake alone. */
  initMessageHeaders?: {[name: string]: string};
  /** The messages' content type, which the handshake tells the server. */
  messageContentType?: string;
  /** Query parameters for each request. */
  messageUrlParams?: {[name: string]: string};
  /** Whether each request has the header `X_CLIENT_PROTOCOL`. */
  clientProtocolHeaderRequired?: boolean;
  /** How many POSTs may be under way over HTTP/2 or QUIC; by default 10. Otherwise it is 1. */
  concurrentRequestLimit?: number;
  /** Whether requests may go to subdomains, and carry cookies to other origins. */
  supportsCrossDomainXhr?: boolean;
  /** Whether an object is sent as one JSON text. */
  sendRawJson?: boolean;
  /** The query parameter in which to send back the handshake's `X_HTTP_SESSION_ID`. */
  httpSessionIdParam?: string;
  /** The query parameter in which to send all headers, which spares CORS preflights. */
  httpHeadersOverwriteParam?: string;
  /** Whether the handshake's headers go in its body. Ignored with `fastHandshake`. */
  encodeInitMessageHeaders?: boolean;
  /** Whether the server ends each reply after a message, for the sake of a proxy that buffers. */
  forceLongPolling?: boolean;
  /** Whether to change to long polling if the first reply does not begin in time. */
  detectBufferingProxy?: boolean;
  /** After how many milliseconds the server should end a long poll. */
  longPollingTimeout?: number;
  /** Whether the handshake is a GET that goes on as the back channel. Its first messages are in its URL. */
  fastHandshake?: boolean;
  /** Whether the server answers the handshake only once its application has accepted the channel. */
  blockingHandshake?: boolean;
  /** Whether the log shows what messages hold. */
  disableRedact?: boolean;
  /** A name for the kind of client, which the handshake tells the server. */
  clientProfile?: string;
  /**
   * Any of `failFast`, `baseRetryDelayMs`, `retryDelaySeedMs`, `forwardChannelMaxRetries` and
   * `forwardChannelRequestTimeoutMs`, with quoted keys. A 0 means the default.
   */
  internalChannelParams?: {[name: string]: boolean | number};
  /** What makes the request objects. */
  xmlHttpFactory?: XmlHttpFactory;
  /** Has no effect. */
  requestRefreshThresholds?: {[name: string]: number};
  /** Whether GETs go through `fetch`, so that a long reply is not kept in memory. */
  useFetchStreams?: boolean;
  /** Has no effect: the trials have ended. */
  enableOriginTrials?: boolean;
}

/** The events of a channel. The suffixes set them apart from the browser's. */
export enum EventType {
  OPEN = 'open_0',
  CLOSE = 'close_1',
  /** The channel has failed. `CLOSE` follows. */
  ERROR = 'error_2',
  MESSAGE = 'message_3',
}

/** Whose failure it was. */
export enum ErrorStatus {
  OK = 0,
  NETWORK_ERROR = 1,
  SERVER_ERROR = 2,
}

/** A message has come. */
class ChannelMessageEvent extends GoogEvent {
  /** The message. */
  data!: any;
  /** If the message is metadata, its name. */
  metadataKey?: string;
  /** The HTTP status that the server's application sent with it, if any. */
  statusCode?: number;
  /** The headers that the server's application sent with it, if any. */
  headers?: {[name: string]: string};

  constructor() {
    super(EventType.MESSAGE);
  }
}

/** The channel has failed. */
class ChannelErrorEvent extends GoogEvent {
  /** Whose failure it was. */
  status!: ErrorStatus;

  constructor() {
    super(EventType.ERROR);
  }
}

export {ChannelErrorEvent as ErrorEvent, ChannelMessageEvent as MessageEvent};

/**
 * A live view of a channel's state.
 * @closure interface
 */
export interface RuntimeProperties {
  /** How many POSTs may be under way. */
  getConcurrentRequestLimit(): number;
  /** Tells whether that is more than one. */
  isSpdyEnabled(): boolean;
  /** How many POSTs are under way. */
  getPendingRequestCount(): number;
  /** The handshake's `X_HTTP_SESSION_ID`, or null. */
  getHttpSessionId(): string | null;
  /** Has `callback` called once, when the server next acknowledges the only POST that is under way. */
  commit(callback: () => any): void;
  /** The messages that the server has not acknowledged, also after the channel has closed. */
  getNonAckedMessages(): MessageData[];
  /** Would call back when fewer than `count` messages are unacknowledged. No transport has it. */
  notifyNonAckedMessageCount(count: number, callback: () => any): void;
  /** Would call back when the server asks for a commit. No transport has it. */
  onCommit(callback: (commitId: object) => any): void;
  /** Would answer the server's commit. No transport has it. */
  ackCommit(commitId: object): void;
  /** The headers of the HTTP error that closed the channel. */
  getLastResponseHeaders(): {[name: string]: string} | undefined;
  /** The status of the HTTP error that closed the channel, or -1. */
  getLastStatusCode(): number;
}

/** The stages of a `FailureRecovery`. */
enum RecoveryState {
  INIT = 'init',
  FAILED = 'failed',
  RECOVERING = 'recovering',
  CLOSED = 'closed',
}

/** The ways in which a request can fail. */
enum FailureCondition {
  HTTP_ERROR = 'http_error',
  ABORT = 'abort',
  TIMEOUT = 'timeout',
  EXCEPTION = 'exception',
}

/**
 * The shape of a policy for retries. No transport takes one.
 * @closure record
 */
export class FailureRecovery {
  /**
   * Its stages.
   * @closure const
   */
  static readonly State = RecoveryState;
  /**
   * The ways in which a request can fail.
   * @closure const
   */
  static readonly FailureCondition = FailureCondition;

  /** Its stage. */
  getState(): RecoveryState {
    return abstractMethod();
  }

  /** Takes note of a failure, and calls `retry` when it is time. */
  setFailure(condition: FailureCondition, retry: Function): RecoveryState {
    return abstractMethod();
  }

  /** Stops retrying. */
  close(): void {
    return abstractMethod();
  }
}

/** The request header that names the protocol. */
export const X_CLIENT_PROTOCOL: string = 'X-Client-Protocol';
/** Its value. */
export const X_CLIENT_PROTOCOL_WEB_CHANNEL: string = 'webchannel';
/** The reply header that names the version of HTTP that reached the server. */
export const X_CLIENT_WIRE_PROTOCOL: string = 'X-Client-Wire-Protocol';
/** The reply header by which a load balancer finds the session again. */
export const X_HTTP_SESSION_ID: string = 'X-HTTP-Session-Id';
/** The reply header that holds the answer to a fast handshake. */
export const X_HTTP_INITIAL_RESPONSE: string = 'X-HTTP-Initial-Response';
/** The request header for the option `messageContentType`. */
export const X_WEBCHANNEL_CONTENT_TYPE: string = 'X-WebChannel-Content-Type';
/** The request header for the option `clientProfile`. */
export const X_WEBCHANNEL_CLIENT_PROFILE: string = 'X-WebChannel-Client-Profile';
