/** @fileoverview The settings of a channel of either family, and the addresses that follow from them. */

import {global} from '../../../base/base.js';
import {Uri} from '../../uri/uri.js';
import type {XhrIo} from '../xhrio.js';
import type {SessionHandler} from './_handler.js';
import type {ChannelLog} from './_log.js';

/** Sets a query parameter for each property of `parameters`. */
export function setParameters(uri: Uri, parameters: any): void {
  for (const name in parameters) uri.setParameterValue(name, parameters[name]);
}

/** The part of a session that does not change with the traffic. */
export abstract class SessionSettings {
  protected channelLog: ChannelLog;
  protected sessionHandler: SessionHandler<any, any> | null = null;
  protected requestHeaders: object | null = null;
  protected isCrossDomain = false;
  protected failsFast = false;
  protected backChannelThrottle = 0;
  protected postTimeout = 20000;
  protected maxPostRetries = 2;
  protected baseRetryDelay = 5000;
  protected retryDelaySpread = 10000;
  private allowsHostPrefix = true;

  constructor(log: ChannelLog) {
    this.channelLog = log;
  }

  /** Adds the parameters that every request has. */
  protected abstract addSessionParams(uri: Uri): void;

  /** The headers of each request. */
  getExtraHeaders(): object | null {
    return this.requestHeaders;
  }

  /** Sets the headers of each request. */
  setExtraHeaders(headers: object | null): void {
    this.requestHeaders = headers;
  }

  /** Has the back channel read at most once in `interval` milliseconds; 0 for no limit. */
  setReadyStateChangeThrottle(interval: number): void {
    this.backChannelThrottle = interval;
  }

  /** Sets whether requests may go to subdomains, and carry cookies to other origins. */
  setSupportsCrossDomainXhrs(isOn: boolean): void {
    this.isCrossDomain = isOn;
  }

  /** Tells whether the back channel may be on a subdomain. */
  shouldUseSecondaryDomains(): boolean {
    return this.isCrossDomain;
  }

  /** Tells whether the server may name a subdomain. */
  getAllowHostPrefix(): boolean {
    return this.allowsHostPrefix;
  }

  /** Sets whether the server may name a subdomain. */
  setAllowHostPrefix(isAllowed: boolean): void {
    this.allowsHostPrefix = isAllowed;
  }

  /** The subdomain to use, given the server's choice. */
  correctHostPrefix(serverHostPrefix: string | null): string | null {
    if (!this.allowsHostPrefix) return null;
    const handler = this.sessionHandler;
    return handler ? handler.correctHostPrefix(serverHostPrefix) : serverHostPrefix;
  }

  /** How often a POST is repeated. */
  getForwardChannelMaxRetries(): number {
    return this.failsFast ? 0 : this.maxPostRetries;
  }

  /** Sets how often a POST is repeated. */
  setForwardChannelMaxRetries(retries: number): void {
    this.maxPostRetries = retries;
  }

  /** Has each POST time out after between half and all of `timeout` milliseconds. */
  setForwardChannelRequestTimeout(timeout: number): void {
    this.postTimeout = timeout;
  }

  /** The first retry comes at once. Each further one waits `base`, and up to `spread`, milliseconds longer. */
  setRetryDelay(base: number, spread: number): void {
    this.baseRetryDelay = base;
    this.retryDelaySpread = spread;
  }

  /** Tells whether the handler says that the user is there. */
  isActive(): boolean {
    return !!this.sessionHandler && this.sessionHandler.isActive(this);
  }

  /** The address for POSTs. */
  getForwardChannelUri(path: string): Uri {
    return this.createDataUri(null, path);
  }

  /** The address for the back channel. */
  getBackChannelUri(hostPrefix: string | null, path: string): Uri {
    return this.createDataUri(this.shouldUseSecondaryDomains() ? hostPrefix : null, path);
  }

  /** A full address with the session's parameters. `path` is a URL, or a path on the page's host. */
  createDataUri(hostPrefix: string | null, path: string, port?: number): Uri {
    let uri = Uri.parse(path);
    if (!uri.getDomain()) {
      const page = global.location as Location;
      uri = Uri.create(page.protocol, null, page.hostname, Number(page.port), path);
    }
    if (hostPrefix) uri.setDomain(`${hostPrefix}.${uri.getDomain()}`);
    if (port) uri.setPort(port);
    this.addSessionParams(uri);
    return uri;
  }

  /** Makes the object for a request. Throws on a subdomain unless those are supported. */
  createXhrIo(hostPrefix: string | null, isStreaming?: boolean): XhrIo {
    if (hostPrefix && !this.isCrossDomain)
      throw new Error("Can't create secondary domain capable XhrIo object.");
    const xhrIo = this.newXhrIo(!!isStreaming);
    xhrIo.setWithCredentials(this.isCrossDomain);
    return xhrIo;
  }

  /** Makes an `XhrIo` with the family's factory. */
  protected abstract newXhrIo(isStreaming: boolean): XhrIo;
}
