/**
 * @fileoverview The protocol that BrowserChannel and WebChannel share. A POST opens a session.
 * Further POSTs carry numbered messages to the server, and a long GET carries numbered messages
 * back. Each request names the last number received, so either side can repeat what was lost.
 */

import type {Uri} from '../../uri/uri.js';
import {BackChannel} from './_backchannel.js';
import {type Exchange, Fault} from './_exchange.js';
import {type Family, Incident} from './_family.js';
import {ForwardChannel} from './_forwardchannel.js';
import type {ChannelLog} from './_log.js';
import {MAX_MAPS_PER_POST, type QueuedMap} from './_maps.js';
import type {RequestPool} from './_pool.js';
import {SessionSettings} from './_settings.js';

/** The stages of a channel. It cannot be opened a second time. */
export enum State {
  CLOSED = 0,
  INIT = 1,
  OPENING = 2,
  OPENED = 3,
}

/** The errors that shared code raises, by the numbers of both families' `Error`. */
export enum Failure {
  REQUEST_FAILED = 2,
  NO_DATA = 5,
  UNKNOWN_SESSION_ID = 6,
  STOP = 7,
  BAD_DATA = 10,
  BAD_RESPONSE = 11,
  ACTIVE_X_BLOCKED = 12,
}

/** A family's public constants, which users may assign. */
export interface Tuning {
  roundTrip: number;
  inactiveFactor: number;
  /** With this many bytes on their way, the back channel is taken for slow rather than dead. */
  backlogCutoff: number;
}

/** Tells whether repeating `request` would be of no use. */
export function isHopeless(request: Exchange): boolean {
  const fault = request.getLastError();
  if (fault === Fault.STATUS) return request.getLastStatusCode() > 0;
  return fault === Fault.UNKNOWN_SESSION_ID || fault === Fault.ACTIVE_X_BLOCKED;
}

function failureFor(fault: number | null): Failure {
  if (fault === Fault.NO_DATA) return Failure.NO_DATA;
  if (fault === Fault.BAD_DATA) return Failure.BAD_DATA;
  if (fault === Fault.UNKNOWN_SESSION_ID) return Failure.UNKNOWN_SESSION_ID;
  return fault === Fault.ACTIVE_X_BLOCKED ? Failure.ACTIVE_X_BLOCKED : Failure.REQUEST_FAILED;
}

/** Decides what to send when. A subclass spells the requests. */
export abstract class Session extends SessionSettings {
  protected readonly forwardChannel: ForwardChannel;
  protected readonly backChannel: BackChannel;
  protected sessionState = State.INIT;
  protected sessionId = '';
  protected wireVersion = 8;
  protected receivedUpTo = -1;
  protected isStreaming = false;
  protected connectParams: object | null = null;
  protected backChannelHost: string | null = null;
  /** What `getForwardChannelUri` and `getBackChannelUri` gave. */
  protected postUri: Uri | null = null;
  protected listenUri: Uri | null = null;
  private readonly family: Family;
  private path = '';
  private nextRequestId = 0;

  constructor(family: Family, log: ChannelLog, pool: RequestPool) {
    super(log);
    this.family = family;
    this.forwardChannel = new ForwardChannel(family, pool, (failed) => this.post(failed));
    this.backChannel = new BackChannel(family, () => this.openBackChannel());
  }

  /** How often in a row the back channel is opened again after a failure. */
  abstract getBackChannelMaxRetries(): number;

  protected abstract getTuning(): Tuning;
  /** Makes a request of the family's, with the session's headers. */
  protected abstract newRequest(requestId: string | number, attempt?: number): Exchange;
  protected abstract sendHandshake(request: Exchange, uri: Uri): void;
  protected abstract sendPost(request: Exchange, uri: Uri, failed: Exchange | null): void;
  protected abstract sendListen(request: Exchange, uri: Uri): void;
  protected abstract sendGoodbye(request: Exchange, uri: Uri): void;
  protected abstract parseFrame(text: string): any;
  /** Takes the server's `['c', sessionId, hostPrefix, version, …]`, before the handler is told. */
  protected abstract acceptTerms(terms: any[], request: Exchange): void;
  /** Tells the listeners, with the milliseconds that it took, that a POST has succeeded. */
  protected abstract reportPost(request: Exchange, duration: number): void;
  /** Starts to find out whether `error` came from a lack of network. False if it cannot have. */
  protected abstract checkNetwork(error: number): boolean;

  /** The server's name for the session. */
  getSessionId(): string {
    return this.sessionId;
  }

  /** The channel's stage. */
  getState(): State {
    return this.sessionState;
  }

  /** Tells whether the channel has closed. */
  isClosed(): boolean {
    return this.sessionState === State.CLOSED;
  }

  /** Tells whether the server ends each reply after a message, for the sake of a proxy. */
  isBuffered(): boolean {
    return !this.isStreaming;
  }

  /** The number of the server's latest message, or -1. */
  getLastArrayId(): number {
    return this.receivedUpTo;
  }

  /** Tells whether any request is under way. */
  hasOutstandingRequests(): boolean {
    return !!this.backChannel.request || this.forwardChannel.pool.hasPendingRequest();
  }

  /** Sets whether the first failure of a POST is the channel's. One that is being repeated fails now. */
  setFailFast(failsFast: boolean): void {
    const forward = this.forwardChannel;
    this.failsFast = failsFast;
    this.channelLog.info(`setFailFast: ${failsFast}`);
    if (!forward.isBusy() || forward.retries <= this.getForwardChannelMaxRetries()) return;
    if (!forward.pool.forceComplete((request) => this.onRequestComplete(request)))
      this.signalFailure(Failure.REQUEST_FAILED);
  }

  /** Closes the channel, and tells the server if it was open. */
  disconnect(): void {
    this.channelLog.debug('disconnect()');
    this.haltRequests();
    if (this.sessionState === State.OPENED) {
      const id = this.nextRequestId++;
      this.sendGoodbye(this.newRequest(id), this.uriFor(id).setParameterValue('TYPE', 'terminate'));
    }
    this.announceClosed();
  }

  /** For the channel's requests: takes one frame. */
  onRequestData(request: any, text: string): void {
    if (this.isClosed() || !this.ownsRequest(request)) return;
    if (request === this.backChannel.request) this.backChannel.deadline.callOff();
    else if (this.sessionState === State.OPENED) return this.readReceipt(request, text);
    if (/\S/.test(text)) this.readArrays(this.parseFrame(text), request);
  }

  /** For the channel's requests: goes on, retries or fails. */
  onRequestComplete(request: any): void {
    const forward = this.forwardChannel;
    const back = this.backChannel;
    const exchange: Exchange = request;
    const isPost = forward.pool.removeRequest(exchange);
    if (!isPost) {
      if (exchange !== back.request) return;
      back.request = null;
      back.deadline.callOff();
    }
    if (this.isClosed()) return;
    if (exchange.getSuccess()) {
      if (isPost) this.reportPost(exchange, Date.now() - exchange.getRequestStartTime()!);
      else back.wake();
      return;
    }
    if (!isHopeless(exchange) && (isPost ? this.retryPost(exchange) : this.retryListen())) return;
    if (isPost) forward.pool.addPendingMessages(exchange.getPendingMessages());
    this.signalFailure(failureFor(exchange.getLastError()));
  }

  /** Takes note of where to connect, and of a former session to take over. */
  protected prepareSession(
    path: string,
    parameters?: object | null,
    oldSessionId?: string,
    oldArrayId?: number,
  ): void {
    this.channelLog.debug('connect()');
    this.family.reportIncident(Incident.CONNECT_ATTEMPT);
    this.path = path;
    const isTakeover = oldSessionId && oldArrayId !== undefined;
    this.connectParams = isTakeover
      ? Object.assign({}, parameters, {['OSID']: oldSessionId, ['OAID']: oldArrayId})
      : parameters || null;
  }

  /** Has the handshake sent soon. */
  protected startSession(): void {
    this.postUri = this.getForwardChannelUri(this.path);
    this.forwardChannel.wake();
  }

  protected queueMap(map: object | null, context?: object | null): void {
    if (this.forwardChannel.queue.length === MAX_MAPS_PER_POST)
      this.channelLog.severe(`Already have ${MAX_MAPS_PER_POST} queued maps`);
    this.forwardChannel.enqueueMap(map, context);
    if (this.sessionState === State.OPENED) this.forwardChannel.wake();
  }

  protected ownsRequest(request: Exchange): boolean {
    return request === this.backChannel.request || this.forwardChannel.pool.hasRequest(request);
  }

  /** Asks the handler. If that refuses, the channel fails. */
  protected mayRequest(): boolean {
    const error = this.sessionHandler?.okToMakeRequest(this) as number | undefined;
    if (error) this.signalFailure(error);
    return !error;
  }

  protected openBackChannel(): void {
    if (!this.mayRequest() || this.isClosed()) return;
    const request = (this.backChannel.request = this.newRequest('rpc', this.backChannel.attempt));
    request.setReadyStateChangeThrottle(this.backChannelThrottle);
    const uri = this.listenUri!.clone().setParameterValue('RID', 'rpc');
    this.sendListen(request, uri.setParameterValue('SID', this.sessionId));
  }

  /** Called once the handler knows that the channel is open, unless it has closed it. */
  protected startListening(handshake: Exchange): void {
    this.backChannel.wake();
  }

  /** Reads the answer to a POST: whether the server has a back channel, and what it has put on it. */
  protected readReceipt(request: Exchange, text: string): void {
    let receipt: any;
    try {
      receipt = this.parseFrame(text);
    } catch (error) {
      this.channelLog.debug(`Bad POST response: ${error}`);
    }
    if (!Array.isArray(receipt) || receipt.length !== 3)
      return this.signalFailure(Failure.BAD_RESPONSE);
    const [hasBackChannel, lastSent, backlog] = receipt as number[];
    const {roundTrip, backlogCutoff} = this.getTuning();
    const back = this.backChannel;
    if (!Number(hasBackChannel)) {
      // A GET that left shortly before the POST may simply have been overtaken.
      const isStale =
        !back.request ||
        back.request.getRequestStartTime()! + roundTrip < request.getRequestStartTime()!;
      if (isStale && !back.starter.isSet()) this.replaceBackChannel(Incident.BACKCHANNEL_MISSING);
    } else if (lastSent > this.receivedUpTo && backlog < backlogCutoff) {
      if (this.isBuffered() || back.retries || back.deadline.isSet()) return;
      back.deadline.setFor(() => this.replaceBackChannel(Incident.BACKCHANNEL_DEAD), 2 * roundTrip);
    }
  }

  /** Acts on a message that ends the session, after calling `flush`. False if it is none. */
  protected obeyEnding(type: unknown, flush: () => void): boolean {
    if (type !== 'stop') return false;
    flush();
    this.signalFailure(Failure.STOP);
    return true;
  }

  protected signalFailure(error: number): void {
    this.channelLog.info(`Error code ${error}`);
    if (!this.checkNetwork(error)) this.family.reportIncident(Incident.ERROR_OTHER);
    this.closeWithError(error);
  }

  protected closeWithError(error: number): void {
    this.sessionState = State.CLOSED;
    try {
      this.sessionHandler?.channelError(this, error);
    } finally {
      this.haltRequests();
    }
    this.announceClosed();
  }

  protected haltBackChannel(): void {
    this.backChannel.halt();
  }

  protected haltRequests(): void {
    this.haltBackChannel();
    this.forwardChannel.halt();
  }

  /** Hands the messages that are left to the handler. */
  protected announceClosed(): void {
    const pending: QueuedMap[] = this.forwardChannel.inDoubt();
    const unsent = this.forwardChannel.queue;
    this.sessionState = State.CLOSED;
    this.forwardChannel.forgetMessages();
    if (pending.length || unsent.length) this.sessionHandler?.channelClosed(this, pending, unsent);
    else this.sessionHandler?.channelClosed(this);
  }

  private uriFor(requestId: string | number): Uri {
    const uri = this.postUri!.clone().setParameterValue('SID', this.sessionId);
    return uri.setParameterValue('RID', requestId);
  }

  private post(failed: Exchange | null): void {
    if (!this.mayRequest()) return;
    const forward = this.forwardChannel;
    if (this.sessionState === State.INIT) {
      const id = Math.floor(Math.random() * 100000);
      const request = this.newRequest(id);
      this.nextRequestId = id + 1;
      forward.pool.addRequest(request);
      this.sessionState = State.OPENING;
      this.sendHandshake(request, this.postUri!.clone().setParameterValue('RID', id));
    } else if (this.sessionState === State.OPENED && (failed || forward.queue.length)) {
      const id = failed ? failed.getRequestId()! : this.nextRequestId++;
      const request = this.newRequest(id, forward.retries + 1);
      // Chance keeps the clients of a server that is down from retrying all at once.
      const half = this.postTimeout / 2;
      request.setTimeout(Math.round(half) + Math.round(half * Math.random()));
      forward.pool.addRequest(request);
      this.sendPost(request, this.uriFor(id).setParameterValue('AID', this.receivedUpTo), failed);
    }
  }

  private retryPost(request: Exchange): boolean {
    // A second handshake would open a second session.
    if (this.sessionState !== State.OPENED) return false;
    const limit = this.getForwardChannelMaxRetries();
    return this.forwardChannel.retry(request, limit, (retries) => this.delayFor(retries));
  }

  private retryListen(): boolean {
    const limit = this.getBackChannelMaxRetries();
    return this.backChannel.retry(limit, (retries) => this.delayFor(retries));
  }

  private delayFor(retries: number): number {
    const step = this.baseRetryDelay + Math.floor(Math.random() * this.retryDelaySpread);
    return step * retries * (this.isActive() ? 1 : this.getTuning().inactiveFactor);
  }

  private replaceBackChannel(reason: Incident): void {
    this.haltBackChannel();
    const isRetrying = this.retryListen();
    this.family.reportIncident(reason);
    if (!isRetrying) this.signalFailure(Failure.REQUEST_FAILED);
  }

  /** Reads a list of `[number, message]`. */
  private readArrays(entries: any[], request: Exchange): void {
    const batch: unknown[] = [];
    const flush = () => {
      if (batch.length) this.sessionHandler?.channelHandleMultipleArrays!(this, batch.splice(0));
    };
    for (let at = 0; at < entries.length && !this.isClosed(); at++) {
      this.receivedUpTo = entries[at][0];
      try {
        const message = entries[at][1];
        if (this.obeyEnding(message[0], flush)) break;
        if (this.sessionState === State.OPENED) this.readMessage(message, batch);
        else if (message[0] === 'c') this.becomeOpen(message, request);
      } catch (error) {
        // The server will not send the rest of the frame again.
        this.channelLog.dumpException(error, 'Error in handling a message');
      }
    }
    flush();
  }

  private readMessage(message: any, batch: unknown[]): void {
    const handler = this.sessionHandler;
    this.backChannel.retries = 0;
    if (message[0] === 'noop') return;
    if (handler?.channelHandleMultipleArrays) batch.push(message);
    else handler?.channelHandleArray(this, message);
  }

  private becomeOpen(terms: any[], request: Exchange): void {
    this.sessionId = terms[1];
    this.backChannelHost = this.correctHostPrefix(terms[2]);
    this.acceptTerms(terms, request);
    this.sessionState = State.OPENED;
    this.sessionHandler?.channelOpened(this);
    if (this.isClosed()) return;
    this.listenUri = this.getBackChannelUri(this.backChannelHost, this.path);
    this.startListening(request);
    if (this.forwardChannel.queue.length) this.forwardChannel.wake();
  }
}
