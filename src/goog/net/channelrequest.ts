/**
 * @fileoverview One request of a BrowserChannel.
 * @provide goog.net.ChannelRequest = ChannelRequest
 * @provide goog.net.ChannelRequest.Error
 */

import type {Uri} from '../uri/uri.js';
import * as stats from './browserchannelstats.js';
import {browserFamily} from './channel/_browserfamily.js';
import type {ServerReachability} from './channel/_events.js';
import {describeFault, Exchange, Fault, type Owner} from './channel/_exchange.js';
import {Incident} from './channel/_family.js';
import type {ChannelDebug} from './channeldebug.js';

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
  ACTIVE_X_BLOCKED = 7,
}

/** A `BrowserChannel` or a `BrowserTestChannel`. */
interface RequestOwner extends Owner {
  /** Passes on news of whether the server can be reached. */
  notifyServerReachabilityEvent(news: ServerReachability): void;
}

/** Is sent once, and reports to the channel that made it. */
export class ChannelRequest extends Exchange {
  /** The default time-out, in milliseconds. */
  static TIMEOUT_MS: number = 45000;
  /** Has no effect: every current browser says when more of a reply has come. */
  static POLLING_INTERVAL_MS: number = 250;

  constructor(
    channel: RequestOwner,
    log: ChannelDebug,
    sessionId?: string,
    requestId?: string | number,
    attempt?: number,
  ) {
    super(
      browserFamily((news) => channel.notifyServerReachabilityEvent(news)),
      channel,
      log,
      sessionId,
      requestId,
      attempt,
    );
    this.silenceLimit = ChannelRequest.TIMEOUT_MS;
  }

  /** Makes a request. Channels call this, so that a test can replace it. */
  static createChannelRequest(
    channel: RequestOwner,
    log: ChannelDebug,
    sessionId?: string,
    requestId?: string | number,
    attempt?: number,
  ): ChannelRequest {
    return new ChannelRequest(channel, log, sessionId, requestId, attempt);
  }

  /** An error in words. */
  static errorStringFromCode(error: RequestError, status: number): string {
    return describeFault(error, status);
  }

  /** True: every current browser shows a reply as it arrives. */
  static supportsXhrStreaming(): boolean {
    return true;
  }

  /** Why the request failed, or null. */
  override getLastError(): RequestError | null {
    return this.lastFault as number | null as RequestError | null;
  }

  /** Fails with `ACTIVE_X_BLOCKED`, since only Internet Explorer had that. */
  tridentGet(uri: Uri, usesSecondaryDomain: boolean): void {
    this.startUnheard();
    this.channelLog.severe('ActiveX blocked');
    stats.notifyStatEvent(stats.Stat.ACTIVE_X_BLOCKED);
    this.failWith(Fault.ACTIVE_X_BLOCKED);
  }

  /** Sends a GET as an image's, which outlives the page. Nobody reads the reply. */
  sendUsingImgTag(uri: Uri): void {
    new Image().src = uri.clone().makeUnique().toString();
    this.startUnheard(Incident.TIMEOUT);
  }
}

export {RequestError as Error};
