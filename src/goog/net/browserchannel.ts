/**
 * @fileoverview Ordered messages in both directions over plain HTTP requests.
 * @provide goog.net.BrowserChannel = BrowserChannel
 * @provide goog.net.BrowserChannel.Error
 * @provide goog.net.BrowserChannel.Event
 * @provide goog.net.BrowserChannel.Handler
 * @provide goog.net.BrowserChannel.Hooks
 * @provide goog.net.BrowserChannel.LogSaver
 * @provide goog.net.BrowserChannel.QueuedMap
 * @provide goog.net.BrowserChannel.ServerReachability
 * @provide goog.net.BrowserChannel.ServerReachabilityEvent
 * @provide goog.net.BrowserChannel.Stat
 * @provide goog.net.BrowserChannel.StatEvent
 * @provide goog.net.BrowserChannel.State
 * @provide goog.net.BrowserChannel.TimingEvent
 */

import type {EventTarget} from '../events/eventtarget.js';
import {NativeJsonProcessor} from '../json/nativejsonprocessor.js';
import type {Parser} from '../string/parser.js';
import type {Uri} from '../uri/uri.js';
import * as hooks from './browserchannelexecutionhooks.js';
import * as stats from './browserchannelstats.js';
import {BrowserTestChannel} from './browsertestchannel.js';
import {browserFamily} from './channel/_browserfamily.js';
import {type ServerReachability, ServerReachabilityEvent, TimingEvent} from './channel/_events.js';
import type {Exchange} from './channel/_exchange.js';
import {SessionHandler} from './channel/_handler.js';
import {MAX_MAPS_PER_POST, type QueuedMap, writeBatch, writeMap} from './channel/_maps.js';
import {RequestPool} from './channel/_pool.js';
import {Session, State, type Tuning} from './channel/_session.js';
import {setParameters} from './channel/_settings.js';
import {ChannelDebug} from './channeldebug.js';
import {ChannelRequest, type Error as RequestError} from './channelrequest.js';
import * as tmpnetwork from './tmpnetwork.js';
import {XhrIo} from './xhrio.js';

export {Stat, StatEvent} from './browserchannelstats.js';
export {
  EventType as Event,
  ServerReachability,
  ServerReachabilityEvent,
  TimingEvent,
} from './channel/_events.js';
export {LogSaver} from './channel/_logsaver.js';
export {QueuedMap} from './channel/_maps.js';
export {State} from './channel/_session.js';
export {ChannelError as Error};

/** Why a channel failed. */
enum ChannelError {
  OK = 0,
  /** A request failed as often as allowed, or with an HTTP error. */
  REQUEST_FAILED = 2,
  LOGGED_OUT = 4,
  NO_DATA = 5,
  UNKNOWN_SESSION_ID = 6,
  /** The server ended the session. */
  STOP = 7,
  /** Follows `REQUEST_FAILED` or `BLOCKED` if the test image did not load either. */
  NETWORK = 8,
  BLOCKED = 9,
  BAD_DATA = 10,
  BAD_RESPONSE = 11,
  ACTIVE_X_BLOCKED = 12,
}

/** Is told what happens on a channel. Subclasses override what they need. */
export class Handler extends SessionHandler<BrowserChannel, ChannelError> {
  constructor() {
    super();
  }

  /** The server has acknowledged `delivered`. */
  channelSuccess(channel: BrowserChannel, delivered: QueuedMap[]): void {}
}

/** Lets a program wrap all that channels do from timers and replies. */
export class Hooks {
  /** Sets what is called when the browser hands control to a channel. */
  static setStartThreadExecutionHook(hook: Function): void {
    hooks.setStartThreadExecutionHook(hook);
  }

  /** Sets what is called when a channel hands control back. */
  static setEndThreadExecutionHook(hook: Function): void {
    hooks.setEndThreadExecutionHook(hook);
  }

  /** Calls the start hook. */
  static onStartExecution(): void {
    hooks.onStartExecution();
  }

  /** Calls the end hook. */
  static onEndExecution(): void {
    hooks.onEndExecution();
  }

  /** Like the global `setTimeout`, with `action` between the hooks. */
  static setTimeout(action: Function, delay: number): number {
    return hooks.setTimeout(action, delay);
  }
}

/** A map's entries, or an object's properties, as form fields. */
function writeFields(map: any, fields: string[], prefix: string): void {
  writeMap(
    (visit) => {
      if (typeof map?.forEach === 'function') map.forEach(visit);
      else for (const key in map) visit(map[key], key);
    },
    fields,
    prefix,
  );
}

/** Sends flat maps, and receives JSON arrays. It has one POST under way at a time. */
export class BrowserChannel extends Session {
  /** The version of the protocol that is offered. */
  static readonly LATEST_CHANNEL_VERSION: number = 8;
  /** Has no effect: see `setForwardChannelRequestTimeout`. */
  static FORWARD_CHANNEL_RETRY_TIMEOUT: number = 20000;
  /** How often in a row the back channel is opened again after a failure. */
  static BACK_CHANNEL_MAX_RETRIES: number = 3;
  /** A generous round trip, in milliseconds. */
  static RTT_ESTIMATE: number = 3000;
  /** How many times longer retries wait while the user is away. */
  static INACTIVE_CHANNEL_RETRY_FACTOR: number = 2;
  /** With this many bytes on their way, a silent back channel is taken for slow rather than dead. */
  static OUTSTANDING_DATA_BACKCHANNEL_RETRY_CUTOFF: number = 37500;

  private readonly clientVersion: string | undefined;
  private readonly knownHosts: string[] | null;
  private readonly testsAfterOpening: boolean;
  private isKnownBuffered: boolean | null;
  private allowsStreaming = true;
  private parser: Parser = new NativeJsonProcessor();
  private test: BrowserTestChannel | null = null;
  private status = -1;

  /**
   * Results of an earlier connection's tests spare those: the server's subdomains, and whether
   * replies are buffered. With `testsAfterOpening`, the channel does not wait for the tests.
   */
  constructor(
    clientVersion?: string,
    firstTestResults?: string[] | null,
    secondTestResults?: boolean,
    testsAfterOpening?: boolean,
  ) {
    // Only requests report on reachability.
    super(
      browserFamily(() => {}),
      new ChannelDebug(),
      new RequestPool(),
    );
    this.clientVersion = clientVersion;
    this.knownHosts = firstTestResults || null;
    this.isKnownBuffered = secondTestResults ?? null;
    this.testsAfterOpening = !!testsAfterOpening;
  }

  /** Where all channels send their `Event`s. */
  static getStatEventTarget(): EventTarget {
    return stats.getStatEventTarget();
  }

  /** Sends a `TimingEvent`. */
  static notifyTimingEvent(size: number, rtt: number, retries: number): void {
    const target = stats.getStatEventTarget();
    target.dispatchEvent(new TimingEvent(target, size, rtt, retries));
  }

  /** Sets what is called when the browser hands control to a channel. */
  static setStartThreadExecutionHook(hook: Function): void {
    hooks.setStartThreadExecutionHook(hook);
  }

  /** Sets what is called when a channel hands control back. */
  static setEndThreadExecutionHook(hook: Function): void {
    hooks.setEndThreadExecutionHook(hook);
  }

  /** The same as `ChannelRequest.createChannelRequest`. */
  static createChannelRequest(
    channel: BrowserChannel | BrowserTestChannel,
    log: ChannelDebug,
    sessionId?: string,
    requestId?: string | number,
    attempt?: number,
  ): ChannelRequest {
    return new ChannelRequest(channel, log, sessionId, requestId, attempt);
  }

  /** Tests the connection at `testPath`, and opens a session at `path`, in place of an old one if named. */
  connect(
    testPath: string,
    path: string,
    parameters?: object | null,
    oldSessionId?: string,
    oldArrayId?: number,
  ): void {
    this.prepareSession(path, parameters, oldSessionId, oldArrayId);
    if (!this.testsAfterOpening) return this.startTest(testPath);
    hooks.setTimeout(() => this.isClosed() || this.startTest(testPath), 100);
    this.startSession();
  }

  /** Queues a message, whose values are sent as strings. `context` comes back with it. Throws once closed. */
  sendMap(map: object, context?: object | null): void {
    if (this.isClosed()) throw new Error('Invalid operation: sending map when state is closed');
    this.queueMap(map, context);
  }

  /** The handler. */
  getHandler(): Handler | null {
    return this.sessionHandler as Handler | null;
  }

  /** Sets the handler. */
  setHandler(handler: Handler | null): void {
    this.sessionHandler = handler;
  }

  /** The log. */
  getChannelDebug(): ChannelDebug {
    return this.channelLog as ChannelDebug;
  }

  /** Sets the log. Null is ignored. */
  setChannelDebug(log: ChannelDebug | null): void {
    if (log) this.channelLog = log;
  }

  /** Sets what reads the server's JSON. */
  setParser(parser: Parser): void {
    this.parser = parser;
  }

  /** Says whether replies are buffered, whatever the test finds. */
  setIsBuffered(isBuffered: boolean): void {
    this.isKnownBuffered = isBuffered;
    this.isStreaming = !isBuffered;
  }

  /** Tells whether replies stream if the test finds that they can. */
  getAllowChunkedMode(): boolean {
    return this.allowsStreaming;
  }

  /** Sets whether replies stream if the test finds that they can. */
  setAllowChunkedMode(isAllowed: boolean): void {
    this.allowsStreaming = isAllowed;
  }

  /** The server's subdomains, if they were given. */
  getFirstTestResults(): string[] | null {
    return this.knownHosts;
  }

  /** Whether replies are buffered, if that was given. */
  getSecondTestResults(): boolean | null {
    return this.isKnownBuffered;
  }

  /** The status of the latest reply; -1 before the first, and once closed. */
  getLastStatusCode(): number {
    return this.status;
  }

  override getBackChannelMaxRetries(): number {
    return BrowserChannel.BACK_CHANNEL_MAX_RETRIES;
  }

  /** Sends a `ServerReachabilityEvent`. */
  notifyServerReachabilityEvent(news: ServerReachability): void {
    const target = stats.getStatEventTarget();
    target.dispatchEvent(new ServerReachabilityEvent(target, news));
  }

  /** For the test: it has passed. */
  testConnectionFinished(test: BrowserTestChannel, canStream: boolean): void {
    this.isStreaming = !(this.isKnownBuffered ?? !(canStream && this.allowsStreaming));
    this.status = test.getLastStatusCode();
    if (!this.testsAfterOpening) this.startSession();
  }

  /** For the test: a request has failed. */
  testConnectionFailure(test: BrowserTestChannel, error: RequestError | null): void {
    this.status = test.getLastStatusCode();
    this.signalFailure(ChannelError.REQUEST_FAILED);
  }

  /** For the test: the network blocks the service. */
  testConnectionBlocked(test: BrowserTestChannel): void {
    this.status = test.getLastStatusCode();
    this.signalFailure(ChannelError.BLOCKED);
  }

  override onRequestData(request: any, text: string): void {
    this.noteStatus(request);
    super.onRequestData(request, text);
  }

  override onRequestComplete(request: any): void {
    this.noteStatus(request);
    super.onRequestComplete(request);
  }

  protected override getTuning(): Tuning {
    return {
      roundTrip: BrowserChannel.RTT_ESTIMATE,
      inactiveFactor: BrowserChannel.INACTIVE_CHANNEL_RETRY_FACTOR,
      backlogCutoff: BrowserChannel.OUTSTANDING_DATA_BACKCHANNEL_RETRY_CUTOFF,
    };
  }

  protected override startSession(): void {
    if (this.sessionState > State.INIT)
      throw new Error(`Unexpected channel state: ${this.sessionState}`);
    super.startSession();
  }

  protected override newXhrIo(isStreaming: boolean): XhrIo {
    return new XhrIo();
  }

  protected override newRequest(requestId: string | number, attempt?: number): Exchange {
    const log = this.channelLog as ChannelDebug;
    const request = ChannelRequest.createChannelRequest(
      this,
      log,
      this.sessionId,
      requestId,
      attempt,
    );
    request.setExtraHeaders(this.requestHeaders);
    return request;
  }

  protected override addSessionParams(uri: Uri): void {
    setParameters(uri, this.connectParams);
    this.withHandlerParams(uri.setParameterValue('VER', this.wireVersion));
  }

  protected override sendHandshake(request: Exchange, uri: Uri): void {
    if (this.clientVersion) uri.setParameterValue('CVER', this.clientVersion);
    this.sendPost(request, uri, null);
  }

  protected override sendPost(request: Exchange, uri: Uri, failed: Exchange | null): void {
    // Before version 7, servers know a repeat only by its request's id, so it must be the same.
    const isNumbered = this.wireVersion > 6;
    const limit = failed && !isNumbered ? failed.getPendingMessages().length : MAX_MAPS_PER_POST;
    const batch = this.forwardChannel.takeBatch(limit);
    const offset = isNumbered && batch.length ? batch[0].mapId : null;
    request.setPendingMessages(batch);
    const form = writeBatch(batch, offset, writeFields, (map) =>
      this.sessionHandler?.badMapError(this, map),
    );
    request.xmlHttpPost(this.withHandlerParams(uri), form, true);
  }

  protected override sendListen(request: Exchange, uri: Uri): void {
    uri.setParameterValue('CI', this.isStreaming ? 0 : 1);
    this.withHandlerParams(uri.setParameterValue('AID', this.receivedUpTo));
    request.xmlHttpGet(uri.setParameterValue('TYPE', 'xmlhttp'), true, this.backChannelHost, false);
  }

  protected override sendGoodbye(request: Exchange, uri: Uri): void {
    (request as ChannelRequest).sendUsingImgTag(this.withHandlerParams(uri));
  }

  protected override parseFrame(text: string): any {
    return this.parser.parse(text);
  }

  protected override acceptTerms(terms: any[], request: Exchange): void {
    this.wireVersion = terms[3] ?? 6;
  }

  protected override readReceipt(request: Exchange, text: string): void {
    if (this.wireVersion > 7) super.readReceipt(request, text);
    else if (text !== ChannelDebug.MAGIC_RESPONSE_COOKIE)
      this.signalFailure(ChannelError.BAD_RESPONSE);
  }

  protected override reportPost(request: Exchange, duration: number): void {
    const size = (request.getPostData() || '').length;
    BrowserChannel.notifyTimingEvent(size, duration, this.forwardChannel.retries);
    this.forwardChannel.wake();
    const handler = this.sessionHandler as Handler | null;
    handler?.channelSuccess(this, request.getPendingMessages());
  }

  protected override checkNetwork(error: number): boolean {
    if (error !== ChannelError.REQUEST_FAILED && error !== ChannelError.BLOCKED) return false;
    const report = (isUp: boolean) => {
      stats.notifyStatEvent(isUp ? stats.Stat.ERROR_OTHER : stats.Stat.ERROR_NETWORK);
      if (!isUp) this.closeWithError(ChannelError.NETWORK);
    };
    tmpnetwork.testGoogleCom(report, this.sessionHandler?.getNetworkTestImageUri(this));
    return true;
  }

  protected override haltRequests(): void {
    this.test?.abort();
    this.test = null;
    super.haltRequests();
  }

  protected override announceClosed(): void {
    this.status = -1;
    super.announceClosed();
  }

  private startTest(path: string): void {
    if (!this.mayRequest()) return;
    const test = (this.test = new BrowserTestChannel(this, this.channelLog as ChannelDebug));
    test.setExtraHeaders(this.requestHeaders);
    test.setParser(this.parser);
    test.connect(path);
  }

  private noteStatus(request: Exchange): void {
    if (this.sessionState !== State.CLOSED && this.ownsRequest(request))
      this.status = request.getLastStatusCode();
  }

  private withHandlerParams(uri: Uri): Uri {
    setParameters(uri, this.sessionHandler?.getAdditionalParams(this));
    return uri;
  }
}
