/**
 * @fileoverview WebChannel's dialect of the channel protocol.
 * @provide goog.labs.net.webChannel.WebChannelBase = WebChannelBase
 * @suppress {deprecated} A handler may give its parameters as any collection of `goog.structs`.
 */

import {assert} from '../../../asserts/asserts.js';
import type {Exchange} from '../../../net/channel/_exchange.js';
import {SessionHandler} from '../../../net/channel/_handler.js';
import {MAX_MAPS_PER_POST, type QueuedMap} from '../../../net/channel/_maps.js';
import {isHopeless, Session, State, type Tuning} from '../../../net/channel/_session.js';
import {setParameters} from '../../../net/channel/_settings.js';
import {FetchXmlHttpFactory} from '../../../net/fetchxmlhttpfactory.js';
import * as httpCors from '../../../net/rpc/httpcors.js';
import {XhrIo} from '../../../net/xhrio.js';
import * as structs from '../../../structs/structs.js';
import type {Uri} from '../../../uri/uri.js';
import {type Options, X_CLIENT_WIRE_PROTOCOL, X_HTTP_SESSION_ID} from '../webchannel.js';
import {ALLOW_ORIGIN_TRIAL_FEATURES, ENABLE_GOOGLE_COM_PING} from './_defines.js';
import {ProxyDetector} from './_proxydetector.js';
import {WEB_FAMILY} from './_webfamily.js';
import type {Channel} from './channel.js';
import {ChannelRequest} from './channelrequest.js';
import {ConnectionState} from './connectionstate.js';
import * as environment from './environment.js';
import {ForwardChannelRequestPool} from './forwardchannelrequestpool.js';
import * as netUtils from './netutils.js';
import * as requestStats from './requeststats.js';
import {WebChannelDebug} from './webchanneldebug.js';
import {WireV8} from './wirev8.js';

export {State} from '../../../net/channel/_session.js';
export {ChannelError as Error};

type HeaderTable = {[name: string]: string};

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
  NETWORK = 8,
  BAD_DATA = 10,
  BAD_RESPONSE = 11,
}

/** Is told what happens on a channel. Subclasses override what they need. */
export class Handler extends SessionHandler<WebChannelBase, ChannelError> {
  constructor() {
    super();
  }

  /** The server has acknowledged the messages of `request`. */
  channelSuccess(channel: WebChannelBase, request: ChannelRequest): void {}
}

/** A fast handshake's URL holds no more characters of string messages than this. */
const MAX_CHARS_PER_GET = 4096;

/** How many of `queue` go with a fast handshake. The size of a map is not known, so with one all do. */
function countForUrl(queue: QueuedMap[]): number {
  let room = MAX_CHARS_PER_GET;
  for (let count = 0; count < queue.length; count++) {
    const size = queue[count].getRawDataSize();
    if (size === undefined) return MAX_MAPS_PER_POST;
    room -= size;
    if (room <= 0) return room ? count : count + 1;
  }
  return queue.length;
}

/** The machinery under a `goog.net.WebChannel`. It reports to a `Handler`. */
export class WebChannelBase extends Session implements Channel {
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

  private readonly options: Options;
  private readonly clientVersion: number;
  private readonly connection: ConnectionState;
  private readonly codec = new WireV8();
  private readonly detector: ProxyDetector | null;
  private serverVersion = 0;
  private initHeaders: object | null = null;
  private headersParam: string | null = null;
  private httpSessionIdParam: string | null = null;
  private httpSessionId: string | null = null;
  private allowsStreaming: boolean;
  private backChannelTimeout: number | undefined = undefined;
  private onFlushed: (() => any) | null = null;
  private refused: ChannelRequest | null = null;
  private leftAtClose: QueuedMap[] = [];

  /** Of `options`, those for headers, parameters and JSON are the transport's to apply. */
  constructor(options?: Options, clientVersion?: number, connection?: ConnectionState) {
    super(
      WEB_FAMILY,
      new WebChannelDebug(),
      new ForwardChannelRequestPool(options?.concurrentRequestLimit),
    );
    const given: Options = (this.options = Object.assign({}, options));
    const internal: any = given.internalChannelParams || {};
    this.clientVersion = clientVersion || 0;
    this.connection = connection || new ConnectionState();
    this.isCrossDomain = !!given.supportsCrossDomainXhr;
    this.allowsStreaming = !given.forceLongPolling;
    this.failsFast = !!internal['failFast'];
    this.baseRetryDelay = internal['baseRetryDelayMs'] || this.baseRetryDelay;
    this.retryDelaySpread = internal['retryDelaySeedMs'] || this.retryDelaySpread;
    this.maxPostRetries = internal['forwardChannelMaxRetries'] || this.maxPostRetries;
    this.postTimeout = internal['forwardChannelRequestTimeoutMs'] || this.postTimeout;
    if (given.fastHandshake && given.encodeInitMessageHeaders)
      this.channelLog.warning('Ignore encodeInitMessageHeaders because fastHandshake is set.');
    if (given.disableRedact) (this.channelLog as WebChannelDebug).disableRedact();
    const detects = given.detectBufferingProxy && this.allowsStreaming && !given.fastHandshake;
    this.detector = detects ? new ProxyDetector() : null;
  }

  /** Opens a session at `path`, in place of an old one if named. `parameters` go with each request. */
  connect(path: string, parameters?: object, oldSessionId?: string, oldArrayId?: number): void {
    if (ALLOW_ORIGIN_TRIAL_FEATURES && this.options.enableOriginTrials !== false)
      environment.startOriginTrials(path, (error) => this.channelLog.dumpException(error));
    this.prepareSession(path, parameters, oldSessionId, oldArrayId);
    this.isStreaming = this.allowsStreaming;
    assert(this.sessionState <= State.INIT, 'Unexpected channel state: %s', this.sessionState);
    this.startSession();
  }

  /** Queues a message. `context` comes back with it. The channel must not have closed. */
  sendMap(map: object, context?: object): void {
    assert(!this.isClosed(), 'Invalid operation: sending map when state is closed');
    this.queueMap(map, context);
  }

  /** The messages that the server has not acknowledged, also after the channel has closed. */
  getNonAckedMaps(): QueuedMap[] {
    return this.leftAtClose.concat(this.forwardChannel.inDoubt(), this.forwardChannel.queue);
  }

  /** Has `callback` called once, when the server next acknowledges the only POST that is under way. */
  setForwardChannelFlushCallback(callback: () => any): void {
    this.onFlushed = callback;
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
  getChannelDebug(): WebChannelDebug {
    return this.channelLog as WebChannelDebug;
  }

  /** Sets the log. */
  setChannelDebug(log: WebChannelDebug): void {
    this.channelLog = log;
  }

  /** The version that the server named in the handshake, or 0. */
  getServerVersion(): number {
    return this.serverVersion;
  }

  /** The POSTs that are under way. */
  getForwardChannelRequestPool(): ForwardChannelRequestPool {
    return this.forwardChannel.pool as ForwardChannelRequestPool;
  }

  /** What writes and reads messages. */
  getWireCodec(): WireV8 {
    return this.codec;
  }

  /** What is known of the connection. */
  getConnectionState(): ConnectionState {
    return this.connection;
  }

  /** The headers for the handshake alone. */
  getInitHeaders(): object | null {
    return this.initHeaders;
  }

  /** Sets the headers for the handshake alone. */
  setInitHeaders(headers: object | null): void {
    this.initHeaders = headers;
  }

  /** Has all headers sent in the query parameter `name`. */
  setHttpHeadersOverwriteParam(name: string): void {
    this.headersParam = name;
  }

  /** The query parameter for the HTTP session's id. */
  getHttpSessionIdParam(): string | null {
    return this.httpSessionIdParam;
  }

  /** Sets the query parameter for the HTTP session's id. */
  setHttpSessionIdParam(name: string | null): void {
    this.httpSessionIdParam = name;
  }

  /** The HTTP session's id. */
  getHttpSessionId(): string | null {
    return this.httpSessionId;
  }

  /** Sets the HTTP session's id. */
  setHttpSessionId(id: string): void {
    this.httpSessionId = id;
  }

  /** Tells whether replies may stream. */
  getAllowStreamingMode(): boolean {
    return this.allowsStreaming;
  }

  /** Sets, before `connect`, whether replies may stream. */
  setAllowStreamingMode(isAllowed: boolean): void {
    this.allowsStreaming = isAllowed;
  }

  /** Tells whether GETs go through `fetch`. */
  usesFetchStreams(): boolean {
    return !!this.options.useFetchStreams;
  }

  /** The status of the HTTP error that closed the channel, or -1. */
  getLastStatusCode(): number {
    return this.refused?.getLastStatusCode() ?? -1;
  }

  /** The headers of the HTTP error that closed the channel. */
  getLastResponseHeaders(): {[name: string]: string} | undefined {
    return this.refused?.getErrorResponseHeaders();
  }

  override getBackChannelMaxRetries(): number {
    return WebChannelBase.BACK_CHANNEL_MAX_RETRIES;
  }

  /** For the channel's requests: a reply has begun. */
  onFirstByteReceived(request: any, text: string): void {
    if (request === this.backChannel.request) this.detector?.noteByte();
  }

  override onRequestComplete(request: any): void {
    const ended: ChannelRequest = request;
    if (ended === this.backChannel.request) this.detector?.stopWaiting();
    if (this.ownsRequest(ended) && isHopeless(ended) && ended.getLastStatusCode() > 200)
      this.refused = ended;
    super.onRequestComplete(request);
  }

  protected override getTuning(): Tuning {
    return {
      roundTrip: WebChannelBase.RTT_ESTIMATE,
      inactiveFactor: WebChannelBase.INACTIVE_CHANNEL_RETRY_FACTOR,
      backlogCutoff: WebChannelBase.OUTSTANDING_DATA_BACKCHANNEL_RETRY_CUTOFF,
    };
  }

  protected override newXhrIo(isStreaming: boolean): XhrIo {
    const {xmlHttpFactory, useFetchStreams} = this.options;
    const usesFetch = isStreaming && useFetchStreams && !xmlHttpFactory;
    return new XhrIo(
      usesFetch ? new FetchXmlHttpFactory({streamBinaryChunks: true}) : xmlHttpFactory,
    );
  }

  protected override newRequest(requestId: string | number, attempt?: number): Exchange {
    const log = this.channelLog as WebChannelDebug;
    return ChannelRequest.createChannelRequest(this, log, this.sessionId, requestId, attempt);
  }

  protected override addSessionParams(uri: Uri): void {
    const name = this.getHttpSessionIdParam();
    const id = this.getHttpSessionId();
    if (name && id) uri.setParameterValue(name, id);
    this.withUserParams(uri.setParameterValue('VER', this.wireVersion));
  }

  protected override sendHandshake(request: Exchange, uri: Uri): void {
    const {fastHandshake, blockingHandshake, encodeInitMessageHeaders} = this.options;
    const limit = fastHandshake ? countForUrl(this.forwardChannel.queue) : MAX_MAPS_PER_POST;
    let form = this.loadMessages(request, limit);
    const sessionParam = this.getHttpSessionIdParam();
    if (this.clientVersion > 0) uri.setParameterValue('CVER', this.clientVersion);
    if (sessionParam) uri.setParameterValue(X_HTTP_SESSION_ID, sessionParam);
    this.withUserParams(uri);
    if (this.requestHeaders || this.initHeaders) {
      const headers = Object.assign({}, this.requestHeaders, this.initHeaders) as HeaderTable;
      if (fastHandshake || !encodeInitMessageHeaders) this.attachHeaders(request, uri, headers);
      else form = `headers=${httpCors.generateEncodedHttpHeadersOverwriteParam(headers)}&${form}`;
    }
    if (blockingHandshake) uri.setParameterValue('TYPE', 'init');
    if (fastHandshake) {
      uri.setParameterValue('$req', form).setParameterValue('SID', 'null');
      (request as ChannelRequest).setDecodeInitialResponse();
    }
    request.xmlHttpPost(uri, fastHandshake ? null : form, true);
  }

  protected override sendPost(request: Exchange, uri: Uri, failed: Exchange | null): void {
    this.attachHeaders(request, this.withUserParams(uri), this.requestHeaders);
    request.xmlHttpPost(uri, this.loadMessages(request, MAX_MAPS_PER_POST), true);
  }

  protected override sendListen(request: Exchange, uri: Uri): void {
    const pollTimeout = this.options.longPollingTimeout || 0;
    uri.setParameterValue('AID', this.receivedUpTo);
    uri.setParameterValue('CI', this.isStreaming ? 0 : 1);
    if (!this.isStreaming && pollTimeout > 0) uri.setParameterValue('TO', pollTimeout);
    uri.setParameterValue('TYPE', 'xmlhttp');
    this.attachHeaders(request, this.withUserParams(uri), this.requestHeaders);
    if (this.backChannelTimeout) request.setTimeout(this.backChannelTimeout);
    request.xmlHttpGet(uri, true, this.backChannelHost);
    this.detector?.expectByte(() => {
      this.isStreaming = false;
      if (request !== this.backChannel.request) return;
      this.backChannel.halt();
      this.openBackChannel();
    });
  }

  protected override sendGoodbye(request: Exchange, uri: Uri): void {
    (request as ChannelRequest).sendCloseRequest(this.withUserParams(uri));
  }

  protected override parseFrame(text: string): any {
    return this.codec.decodeMessage(text);
  }

  protected override acceptTerms(terms: any[], request: Exchange): void {
    const keepAlive: unknown = terms[5];
    this.wireVersion = terms[3] ?? this.wireVersion;
    this.serverVersion = terms[4] ?? 0;
    if (typeof keepAlive === 'number' && keepAlive > 0) this.backChannelTimeout = 1.5 * keepAlive;
    const xhrIo = (request as ChannelRequest).getXhr();
    const protocol = xhrIo?.getStreamingResponseHeader(X_CLIENT_WIRE_PROTOCOL);
    if (protocol) this.getForwardChannelRequestPool().applyClientProtocol(protocol);
    const name = this.getHttpSessionIdParam();
    if (!name) return;
    const id = xhrIo?.getStreamingResponseHeader(X_HTTP_SESSION_ID);
    if (!id) return this.channelLog.warning('Missing X_HTTP_SESSION_ID in the handshake response');
    this.setHttpSessionId(id);
    this.postUri!.setParameterValue(name, id);
  }

  protected override startListening(handshake: Exchange): void {
    const request = handshake as ChannelRequest;
    if (this.detector) this.detector.roundTrip = Date.now() - request.getRequestStartTime()!;
    if (!request.isInitialResponseDecoded()) return super.startListening(handshake);
    this.forwardChannel.pool.removeRequest(request);
    this.backChannel.request = request;
    request.resetTimeout(this.backChannelTimeout);
  }

  protected override readReceipt(request: Exchange, text: string): void {
    super.readReceipt(request, text);
    const onFlushed = this.onFlushed;
    if (!onFlushed || this.isClosed() || this.forwardChannel.pool.getRequestCount() > 1) return;
    this.onFlushed = null;
    try {
      onFlushed();
    } catch (error) {
      this.channelLog.dumpException(error, 'Error in the commit callback');
    }
  }

  protected override obeyEnding(type: unknown, flush: () => void): boolean {
    if (type !== 'close') return super.obeyEnding(type, flush);
    if (this.sessionState !== State.OPENED) return super.obeyEnding('stop', flush);
    flush();
    this.disconnect();
    return true;
  }

  protected override reportPost(request: Exchange, duration: number): void {
    const size = (request.getPostData() || '').length;
    requestStats.notifyTimingEvent(size, duration, this.forwardChannel.retries);
    this.forwardChannel.wake();
    const handler = this.sessionHandler as Handler | null;
    handler?.channelSuccess(this, request as ChannelRequest);
  }

  protected override checkNetwork(error: number): boolean {
    if (error !== ChannelError.REQUEST_FAILED) return false;
    const report = (isUp: boolean) =>
      requestStats.notifyStatEvent(
        isUp ? requestStats.Stat.ERROR_OTHER : requestStats.Stat.ERROR_NETWORK,
      );
    if (ENABLE_GOOGLE_COM_PING)
      netUtils.testNetwork(report, this.sessionHandler?.getNetworkTestImageUri(this));
    return true;
  }

  protected override haltBackChannel(): void {
    this.detector?.stopWaiting();
    super.haltBackChannel();
  }

  protected override announceClosed(): void {
    this.leftAtClose = this.getNonAckedMaps();
    super.announceClosed();
  }

  /** Moves up to `limit` messages from the queue to `request`, and gives their form. */
  private loadMessages(request: Exchange, limit: number): string {
    const batch = this.forwardChannel.takeBatch(limit);
    request.setPendingMessages(batch);
    return this.codec.encodeMessageQueue(batch, batch.length, (map) =>
      this.sessionHandler?.badMapError(this, map),
    );
  }

  private attachHeaders(request: Exchange, uri: Uri, headers: object | null): void {
    if (!this.headersParam) request.setExtraHeaders(headers);
    else if (headers)
      httpCors.setHttpHeadersWithOverwriteParam(uri, this.headersParam, headers as HeaderTable);
  }

  private withUserParams(uri: Uri): Uri {
    setParameters(uri, this.connectParams);
    const more = this.sessionHandler?.getAdditionalParams(this);
    if (more) structs.forEach(more, (value: any, name: any) => uri.setParameterValue(name, value));
    return uri;
  }
}
