/**
 * @fileoverview One request of a WebChannel.
 * @provide goog.labs.net.webChannel.ChannelRequest = ChannelRequest
 */

import {global} from '../../../../base/base.js';
import {describeFault, Exchange, Fault} from '../../../net/channel/_exchange.js';
import {Incident} from '../../../net/channel/_family.js';
import type {XhrIo} from '../../../net/xhrio.js';
import type {Uri} from '../../../uri/uri.js';
import {X_HTTP_INITIAL_RESPONSE} from '../webchannel.js';
import {WEB_FAMILY} from './_webfamily.js';
import type {Channel} from './channel.js';
import type {WebChannelDebug} from './webchanneldebug.js';

/** Why a request failed. */
enum RequestError {
  /** A status other than 200, or no answer. */
  STATUS = 0,
  NO_DATA = 1,
  TIMEOUT = 2,
  UNKNOWN_SESSION_ID = 3,
  BAD_DATA = 4,
  HANDLER_EXCEPTION = 5,
  BROWSER_OFFLINE = 6,
}

export {RequestError as Error};

/** Tells whether the browser took the request. Extensions' pages refuse by throwing. */
function sendBeacon(url: string): boolean {
  try {
    return !!global['navigator']['sendBeacon'](url, '');
  } catch {
    return false;
  }
}

/**
 * Is sent once, and reports to the channel that made it.
 * @final
 */
export class ChannelRequest extends Exchange {
  private readonly channel: Channel;
  private errorHeaders: {[name: string]: string} | undefined = undefined;
  private expectsInitialResponse = false;
  private hasInitialResponse = false;
  private hasReportedFirstByte = false;

  constructor(
    channel: Channel,
    log: WebChannelDebug,
    sessionId?: string,
    requestId?: string | number,
    attempt?: number,
  ) {
    super(WEB_FAMILY, channel, log, sessionId, requestId, attempt);
    this.channel = channel;
  }

  /** Makes a request. Channels call this, so that a test can replace it. */
  static createChannelRequest(
    channel: Channel,
    log: WebChannelDebug,
    sessionId?: string,
    requestId?: string | number,
    attempt?: number,
  ): ChannelRequest {
    return new ChannelRequest(channel, log, sessionId, requestId, attempt);
  }

  /** An error in words. */
  static errorStringFromCode(error: RequestError | null, status: number): string {
    return describeFault(error, status);
  }

  /** True: every current browser shows a reply as it arrives. */
  static supportsXhrStreaming(): boolean {
    return true;
  }

  /** Sets the method of a request with a body. */
  setVerb(verb: string): void {
    this.postVerb = verb;
  }

  /** Has the first frame read from the header `X_HTTP_INITIAL_RESPONSE`, which must be there. */
  setDecodeInitialResponse(): void {
    this.expectsInitialResponse = true;
  }

  /** Tells whether that header has been read. */
  isInitialResponseDecoded(): boolean {
    return this.hasInitialResponse;
  }

  /** Starts the time-out anew, with another length if one is given. */
  resetTimeout(timeout?: number): void {
    if (timeout) this.setTimeout(timeout);
    this.restartWatchdog();
  }

  /** Sends a request that outlives the page, if the platform can. Nobody reads the reply. */
  sendCloseRequest(uri: Uri): void {
    const url = uri.clone().makeUnique().toString();
    if (!sendBeacon(url)) {
      if (global['Image']) new Image().src = url;
      else (this.xhrIo = this.channel.createXhrIo(null)).send(url);
    }
    this.startUnheard();
  }

  /** Why the request failed, or null. */
  override getLastError(): RequestError | null {
    return this.lastFault as number | null as RequestError | null;
  }

  /** The headers of a reply whose status was not 200. */
  getErrorResponseHeaders(): {[name: string]: string} | undefined {
    return this.errorHeaders;
  }

  /** The request's object while it is under way. */
  getXhr(): XhrIo | null {
    return this.xhrIo;
  }

  protected override acceptReply(xhrIo: XhrIo): boolean {
    if (!this.expectsInitialResponse || this.hasInitialResponse) return true;
    const frame = xhrIo.getStreamingResponseHeader(X_HTTP_INITIAL_RESPONSE) || '';
    this.hasInitialResponse = /\S/.test(frame);
    if (this.hasInitialResponse) {
      this.deliverText(frame, `Initial handshake response via ${X_HTTP_INITIAL_RESPONSE}`);
    } else {
      this.channelLog.warning(`XMLHTTP Missing X_HTTP_INITIAL_RESPONSE (${this.getRequestId()})`);
      this.failWith(Fault.UNKNOWN_SESSION_ID, Incident.UNKNOWN_SESSION);
    }
    return this.hasInitialResponse;
  }

  protected override noteFramedText(text: string): void {
    if (this.hasReportedFirstByte) return;
    this.hasReportedFirstByte = true;
    this.channel.onFirstByteReceived(this, text);
  }

  protected override noteRefusal(xhrIo: XhrIo): void {
    this.errorHeaders = xhrIo.getResponseHeaders();
  }
}
