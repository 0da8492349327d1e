/** @fileoverview One HTTP request of a channel, with its reply. */

import {Throttle} from '../../async/throttle.js';
import * as events from '../../events/events.js';
import type {Uri} from '../../uri/uri.js';
import {ReplyReader} from '../_replyreader.js';
import {ErrorCode} from '../errorcode.js';
import {EventType} from '../eventtype.js';
import type {XhrIo} from '../xhrio.js';
import {ReadyState} from '../xmlhttp.js';
import {ServerReachability} from './_events.js';
import {Alarm, type Family, Incident} from './_family.js';
import {FrameReader} from './_frames.js';
import type {ChannelLog, RequestId} from './_log.js';
import type {QueuedMap} from './_maps.js';

/** Why a request failed, by the numbers of both families' `ChannelRequest.Error`. */
export enum Fault {
  STATUS = 0,
  NO_DATA = 1,
  TIMEOUT = 2,
  UNKNOWN_SESSION_ID = 3,
  BAD_DATA = 4,
  ACTIVE_X_BLOCKED = 7,
}

/** A fault in words. */
export function describeFault(fault: number | null, status: number): string {
  if (fault === Fault.STATUS) return `Non-200 return code (${status})`;
  if (fault === Fault.NO_DATA) return 'XMLHTTP failure (no data)';
  return fault === Fault.TIMEOUT ? 'HttpConnection timeout' : 'Unknown error';
}

/** What a request needs of the channel that made it. */
export interface Owner {
  /** Tells whether requests may go to subdomains. */
  shouldUseSecondaryDomains(): boolean;
  /** Makes the object for a request. */
  createXhrIo(hostPrefix: string | null, isStreaming?: boolean): XhrIo;
  /** Tells whether failures no longer matter. */
  isClosed(): boolean;
  /** Takes a frame of a reply or, if that is not framed, all of it so far. */
  onRequestData(request: any, text: string): void;
  /** Takes note that a request has succeeded or failed. */
  onRequestComplete(request: any): void;
}

/** Is sent once. It fails if the server is silent for longer than its time-out. */
export abstract class Exchange {
  protected readonly channelLog: ChannelLog;
  protected xhrIo: XhrIo | null = null;
  protected lastFault: Fault | null = null;
  protected silenceLimit = 45000;
  /** The method of a request with a body. */
  protected postVerb = 'POST';
  private readonly family: Family;
  private readonly owner: Owner;
  private readonly sessionId: string | undefined;
  private readonly requestId: RequestId;
  private readonly attempt: number;
  private readonly watchdog: Alarm;

  private headers: object | null = null;
  private throttleInterval = 0;
  private messages: QueuedMap[] = [];
  private uri: Uri | null = null;
  private body: string | null = null;
  private startTime: number | null = null;
  private status = -1;
  private isSuccessful = false;
  private isCancelled = false;
  /** Null if the reply is not framed. */
  private frames: FrameReader | null = null;
  /** The reply so far, unless it is read as frames. */
  private wholeText = '';
  private stopListening: (() => void) | null = null;

  constructor(
    family: Family,
    owner: Owner,
    log: ChannelLog,
    sessionId?: string,
    requestId?: string | number,
    attempt?: number,
  ) {
    this.family = family;
    this.owner = owner;
    this.channelLog = log;
    this.sessionId = sessionId;
    this.requestId = requestId;
    this.attempt = attempt || 1;
    this.watchdog = new Alarm(family);
  }

  /** Sets the headers to send. */
  setExtraHeaders(headers: object | null): void {
    this.headers = headers;
  }

  /** Sets for how many milliseconds the server may be silent. */
  setTimeout(timeout: number): void {
    this.silenceLimit = timeout;
  }

  /** Has an unfinished reply read at most once in `interval` milliseconds; 0 for no limit. */
  setReadyStateChangeThrottle(interval: number): void {
    this.throttleInterval = interval;
  }

  /** Records which messages the request carries. */
  setPendingMessages(messages: QueuedMap[]): void {
    this.messages = messages;
  }

  /** The messages that the request carries. */
  getPendingMessages(): QueuedMap[] {
    return this.messages;
  }

  /** Posts a form. With an empty one, this is a GET. */
  xmlHttpPost(uri: Uri | null, body: string | null, isFramed: boolean): void {
    this.body = body;
    this.transmit(uri!, isFramed, null);
  }

  /** Sends a GET. `uri` must already have `hostPrefix` in its host. */
  xmlHttpGet(
    uri: Uri | null,
    isFramed: boolean,
    hostPrefix: string | null,
    keepsConnection?: boolean,
  ): void {
    this.transmit(uri!, isFramed, hostPrefix);
  }

  /** Gives the request up, without telling the channel. */
  cancel(): void {
    this.isCancelled = true;
    this.release();
  }

  /** Tells whether the reply was good. */
  getSuccess(): boolean {
    return this.isSuccessful;
  }

  /** The reply's status, or -1. */
  getLastStatusCode(): number {
    return this.status;
  }

  /** The session's id. */
  getSessionId(): string | undefined {
    return this.sessionId;
  }

  /** The request's id in its session. */
  getRequestId(): string | number | undefined {
    return this.requestId;
  }

  /** The form that was posted. */
  getPostData(): string | null {
    return this.body;
  }

  /** When the request was sent. */
  getRequestStartTime(): number | null {
    return this.startTime;
  }

  /** Why the request failed, or null. */
  abstract getLastError(): number | null;

  /** Called before each part of a good reply is read. False if it has failed the request. */
  protected acceptReply(xhrIo: XhrIo): boolean {
    return true;
  }

  /** Called after each part of a framed reply has been read. */
  protected noteFramedText(text: string): void {}

  /** Called on a status other than 200. */
  protected noteRefusal(xhrIo: XhrIo): void {}

  /** Notes the time of a request whose reply nobody reads, and lets go of it after the time-out. */
  protected startUnheard(incident?: Incident): void {
    this.startTime = Date.now();
    this.watchdog.setFor(() => this.failWith(Fault.TIMEOUT, incident), this.silenceLimit);
  }

  /** Starts the time-out anew, if it is running. */
  protected restartWatchdog(): void {
    if (this.watchdog.isSet()) this.watch();
  }

  /** Hands `text` to the channel. What that throws is logged. */
  protected deliverText(text: string, remark: string | null = null): void {
    this.channelLog.xmlHttpChannelResponseText(this.requestId, text, remark);
    try {
      this.owner.onRequestData(this, text);
      this.family.reportReachability(ServerReachability.BACK_CHANNEL_ACTIVITY);
    } catch (error) {
      this.channelLog.dumpException(error, 'Error in httprequest callback');
    }
  }

  /** Ends the request, and tells the channel if that still cares. */
  protected failWith(fault: Fault, incident?: Incident): void {
    this.isSuccessful = false;
    this.lastFault = fault;
    if (incident !== undefined) this.family.reportIncident(incident);
    this.release();
    if (!this.owner.isClosed() && !this.isCancelled) this.owner.onRequestComplete(this);
  }

  private transmit(target: Uri, isFramed: boolean, hostPrefix: string | null): void {
    const owner = this.owner;
    const body = this.body;
    const uri = (this.uri = target.clone().makeUnique().setParameterValue('t', this.attempt));
    this.frames = isFramed ? new FrameReader() : null;
    this.startTime = Date.now();
    this.watch();
    const xhrIo = owner.createXhrIo(owner.shouldUseSecondaryDomains() ? hostPrefix : null, !body);
    this.listenTo((this.xhrIo = xhrIo));
    const formType = body ? {'Content-Type': 'application/x-www-form-urlencoded'} : null;
    xhrIo.send(uri, this.verb(), body || null, Object.assign({}, this.headers, formType));
    this.family.reportReachability(ServerReachability.REQUEST_MADE);
    this.channelLog.xmlHttpChannelRequest(this.verb(), uri, this.requestId, this.attempt, body);
  }

  private verb(): string {
    return this.body ? this.postVerb : 'GET';
  }

  private listenTo(xhrIo: XhrIo): void {
    const reply = new ReplyReader(xhrIo);
    const advance = () => {
      this.family.enterHook();
      try {
        this.advance(xhrIo, reply);
      } catch (error) {
        this.channelLog.dumpException(error, 'Error in reading a reply');
      } finally {
        this.family.leaveHook();
      }
    };
    const throttle =
      this.throttleInterval > 0 ? new Throttle(advance, this.throttleInterval) : null;
    const key = events.listen(xhrIo, EventType.READY_STATE_CHANGE, () => {
      if (throttle && xhrIo.getReadyState() === ReadyState.INTERACTIVE) throttle.fire();
      else advance();
    });
    this.stopListening = () => {
      throttle?.dispose();
      events.unlistenByKey(key);
    };
  }

  private advance(xhrIo: XhrIo, reply: ReplyReader): void {
    const state = xhrIo.getReadyState();
    const isOver = state === ReadyState.COMPLETE;
    if (!isOver && (state < ReadyState.INTERACTIVE || !reply.hasBody())) return;
    const status = (this.status = xhrIo.getStatus());
    const code = xhrIo.getLastErrorCode();
    if (isOver && code !== ErrorCode.ABORT) {
      const isAnswered = status > 0 && code !== ErrorCode.TIMEOUT;
      this.family.reportReachability(
        isAnswered ? ServerReachability.REQUEST_SUCCEEDED : ServerReachability.REQUEST_FAILED,
      );
    }
    this.watchdog.callOff();
    const channelLog = this.channelLog;
    const requestId = this.requestId;
    const attempt = this.attempt;
    const frames = this.frames;
    channelLog.xmlHttpChannelResponseMetaData(
      this.verb(),
      this.uri,
      requestId,
      attempt,
      state,
      status,
    );
    const text = reply.takeText();
    this.isSuccessful = status === 200;
    if (!this.isSuccessful || !frames) this.wholeText += text;
    if (!this.isSuccessful) return this.readRefusal(xhrIo, isOver);
    if (!this.acceptReply(xhrIo)) return;
    if (!frames) this.deliverText(this.wholeText);
    else if (isOver && !reply.hasBegun) this.failWith(Fault.NO_DATA, Incident.NO_DATA);
    else this.readFrames(frames, text, isOver);
    if (!this.isSuccessful || this.isCancelled) return;
    if (isOver) {
      this.release();
      this.owner.onRequestComplete(this);
    } else {
      this.isSuccessful = false;
      this.watch();
    }
  }

  private readRefusal(xhrIo: XhrIo, isOver: boolean): void {
    const isSessionLost = this.status === 400 && this.wholeText.indexOf('Unknown SID') > 0;
    // The words may be yet to come.
    if (this.status === 400 && !isSessionLost && !isOver) return this.watch();
    this.noteRefusal(xhrIo);
    const cause = isSessionLost ? 'Unknown SID' : `Bad status ${this.status}`;
    this.channelLog.warning(`XMLHTTP ${cause} (${this.requestId})`);
    if (isSessionLost) this.failWith(Fault.UNKNOWN_SESSION_ID, Incident.UNKNOWN_SESSION);
    else this.failWith(Fault.STATUS, Incident.BAD_STATUS);
  }

  private readFrames(frames: FrameReader, text: string, isOver: boolean): void {
    for (const body of frames.readFrames(text)) if (!this.isCancelled) this.deliverText(body);
    if (this.isCancelled) return;
    if (frames.isBroken || (isOver && frames.isInFrame())) {
      this.channelLog.xmlHttpChannelResponseText(
        this.requestId,
        text,
        '[Invalid Chunked Response]',
      );
      this.failWith(Fault.BAD_DATA, frames.isBroken ? Incident.BAD_DATA : Incident.INCOMPLETE_DATA);
    } else if (text) {
      this.noteFramedText(text);
    }
  }

  private watch(): void {
    this.watchdog.setFor(() => {
      this.channelLog.timeoutResponse(this.uri);
      this.family.reportReachability(ServerReachability.REQUEST_FAILED);
      this.failWith(Fault.TIMEOUT, Incident.TIMEOUT);
    }, this.silenceLimit);
  }

  private release(): void {
    const xhrIo = this.xhrIo;
    const stopListening = this.stopListening;
    this.xhrIo = this.stopListening = null;
    this.watchdog.callOff();
    if (stopListening) stopListening();
    xhrIo?.abort();
    xhrIo?.dispose();
  }
}
