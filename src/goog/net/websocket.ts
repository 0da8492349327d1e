/**
 * @fileoverview A WebSocket that reconnects, and reports through events.
 * @provide goog.net.WebSocket = WebSocket
 * @provide goog.net.WebSocket.ErrorEvent
 * @provide goog.net.WebSocket.EventType
 * @provide goog.net.WebSocket.MessageEvent
 */

import {assert} from '../asserts/asserts.js';
import * as entryPointRegistry from '../debug/entrypointregistry.js';
import type {ErrorHandler} from '../debug/errorhandler.js';
import {Event as GoogEvent} from '../events/event.js';
import {EventTarget} from '../events/eventtarget.js';
import * as log from '../log/log.js';
import {Timer} from '../timer/timer.js';

/** The events of a socket. The suffixes set them apart from the browser's. */
export enum EventType {
  CLOSED = 'closed_0',
  ERROR = 'error_1',
  MESSAGE = 'message_2',
  OPENED = 'opened_3',
}

/** The form in which binary messages arrive. */
export enum BinaryType {
  ARRAY_BUFFER = 'arraybuffer',
  BLOB = 'blob',
}

/** The settings of a socket. */
export interface Options {
  /** Whether a connection that ends without `close` is opened again; by default true. */
  autoReconnect?: boolean;
  /** The milliseconds to wait, given the number of attempts that failed. By default 1,000, doubling up to a minute. */
  getNextReconnect?: (attempt: number) => number;
  /** By default `BLOB`. */
  binaryType?: BinaryType;
}

/**
 * The connection has ended.
 * @final
 */
export class ClosedEvent extends GoogEvent {
  /** The close code of RFC 6455. */
  code: number;
  /** The server's explanation. */
  reason: string;
  /** Whether both sides agreed to close. */
  wasClean: boolean;

  constructor(code: number, reason: string, wasClean: boolean) {
    super(EventType.CLOSED);
    this.code = code;
    this.reason = reason;
    this.wasClean = wasClean;
  }
}

/**
 * A message has come.
 * @final
 */
class SocketMessageEvent extends GoogEvent {
  /** A string, or the socket's binary type. */
  message: any;

  constructor(message: string | ArrayBuffer | Blob) {
    super(EventType.MESSAGE);
    this.message = message;
  }
}

/**
 * The connection has failed. `CLOSED` follows.
 * @final
 */
class SocketErrorEvent extends GoogEvent {
  /** A description, which browsers withhold. */
  data: string;

  constructor(data: string) {
    super(EventType.ERROR);
    this.data = data;
  }
}

const doubling = (attempt: number): number => Math.min(1000 * 2 ** attempt, 60000);

const logger = () => log.getLogger('goog.net.WebSocket');

/** Can be opened and closed any number of times. */
class ReconnectingSocket extends EventTarget {
  private static readonly ReadyState_ = {CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3};

  /** The connection that is wanted. One that has been closed or replaced may still be winding down. */
  private webSocket_: WebSocket | null = null;
  private reconnectAttempt_ = 0;
  private readonly reconnects: boolean;
  private readonly delayFor: (attempt: number) => number;
  private readonly binaryType: any;
  private delay: number;
  private timer: number | null = null;

  constructor(options?: Options) {
    super();
    this.reconnects = options?.autoReconnect != false;
    this.binaryType = options?.binaryType || BinaryType.BLOB;
    this.delayFor = options?.getNextReconnect || doubling;
    this.delay = this.delayFor(0);
  }

  /** Has `handler` told of what listeners throw, on connections that are opened from now on. */
  static protectEntryPoints(handler: ErrorHandler): void {
    transformEntryPoints((entryPoint: Function) => handler.protectEntryPoint(entryPoint));
  }

  /** Connects to `url`, and fires `OPENED` once that is done. It must not be open already. */
  open(url: string, protocol?: string): void {
    assert(!this.isOpen(), 'The WebSocket is already open');
    this.cancelReconnect();
    log.info(logger(), `Opening the WebSocket on ${url}`);
    const socket = (this.webSocket_ = protocol ? new WebSocket(url, protocol) : new WebSocket(url));
    socket.binaryType = this.binaryType;
    socket.onopen = this.onOpen_.bind(this);
    socket.onmessage = this.onMessage_.bind(this);
    socket.onerror = this.onError_.bind(this);
    socket.onclose = this.onClose_.bind(this, socket, () => this.open(url, protocol));
  }

  /** Ends the connection, and any attempt to reconnect. */
  close(): void {
    const socket = this.webSocket_;
    this.cancelReconnect();
    this.webSocket_ = null;
    socket?.close();
  }

  /** Sends a message. The socket must be open. */
  send(message: string | ArrayBuffer | ArrayBufferView): void {
    assert(this.isOpen(), 'Cannot send without an open socket');
    this.webSocket_!.send(message as any);
  }

  /** Tells whether messages can be sent. */
  isOpen(): boolean {
    return this.webSocket_?.readyState === ReconnectingSocket.ReadyState_.OPEN;
  }

  /** How many bytes have yet to go out. */
  getBufferedAmount(): number {
    return this.webSocket_?.bufferedAmount ?? 0;
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.close();
  }

  private cancelReconnect(): void {
    if (this.timer !== null) Timer.clear(this.timer);
    this.timer = null;
  }

  private onOpen_(): void {
    log.info(logger(), 'The WebSocket is open.');
    this.dispatchEvent(EventType.OPENED);
    this.delay = this.delayFor((this.reconnectAttempt_ = 0));
  }

  private onMessage_(event: any): void {
    this.dispatchEvent(new SocketMessageEvent(event.data));
  }

  private onError_(event: any): void {
    log.error(logger(), `An error occurred: ${event.data}`);
    this.dispatchEvent(new SocketErrorEvent(event.data));
  }

  private onClose_(socket: WebSocket, reopen: () => void, event: any): void {
    log.info(logger(), 'The WebSocket is closed.');
    this.dispatchEvent(new ClosedEvent(event.code, event.reason, event.wasClean));
    if (this.webSocket_ !== socket) return;
    this.webSocket_ = null;
    log.error(logger(), `The WebSocket disconnected unexpectedly: ${event.code}`);
    if (!this.reconnects) return;
    this.timer = Timer.callOnce(reopen, this.delay);
    this.delay = this.delayFor(++this.reconnectAttempt_);
  }
}

function transformEntryPoints(transform: Function): void {
  const methods: any = ReconnectingSocket.prototype;
  methods.onOpen_ = transform(methods.onOpen_);
  methods.onClose_ = transform(methods.onClose_);
  methods.onMessage_ = transform(methods.onMessage_);
  methods.onError_ = transform(methods.onError_);
}
entryPointRegistry.register(transformEntryPoints);

export {
  ReconnectingSocket as WebSocket,
  SocketErrorEvent as ErrorEvent,
  SocketMessageEvent as MessageEvent,
};
