/**
 * @fileoverview The requests by which a BrowserChannel learns about its connection.
 * @provide goog.net.BrowserTestChannel = BrowserTestChannel
 */

import {NativeJsonProcessor} from '../json/nativejsonprocessor.js';
import type {Parser} from '../string/parser.js';
import type {BrowserChannel} from './browserchannel.js';
import {notifyStatEvent, Stat} from './browserchannelstats.js';
import {ServerReachability} from './channel/_events.js';
import type {ChannelDebug} from './channeldebug.js';
import {ChannelRequest, Error as RequestError} from './channelrequest.js';
import * as tmpnetwork from './tmpnetwork.js';
import type {XhrIo} from './xhrio.js';

/** The server sends this, pauses, and sends more. If it comes alone, no proxy holds replies back. */
const FIRST_PART = '11111';

const BLOCK_TEST = {path: '/mail/images/cleardot.gif', timeout: 5000, attempts: 3, pause: 2000};

/**
 * First asks the server for its subdomains, then checks that the network does not block it, and
 * last whether replies stream. A step whose result the channel already has is left out.
 * @final
 */
export class BrowserTestChannel {
  private readonly channel: BrowserChannel;
  private readonly log: ChannelDebug;
  private parser: Parser = new NativeJsonProcessor();
  private headers: object | null = null;
  private path = '';
  private request: ChannelRequest | null = null;
  private status = -1;
  private isTestingStreaming = false;
  private isAborted = false;
  /** The first step's reply so far. */
  private hostsText = '';
  private hostPrefix: string | null = null;

  constructor(channel: BrowserChannel, log: ChannelDebug) {
    this.channel = channel;
    this.log = log;
  }

  /** Sets the headers of each request. */
  setExtraHeaders(headers: object | null): void {
    this.headers = headers;
  }

  /** Sets what reads the server's JSON. */
  setParser(parser: Parser): void {
    this.parser = parser;
  }

  /** Starts the tests against `path`. */
  connect(path: string): void {
    const uri = this.channel.getForwardChannelUri(path);
    this.path = path;
    this.isAborted = this.isTestingStreaming = false;
    notifyStatEvent(Stat.TEST_STAGE_ONE_START);
    const hosts = this.channel.getFirstTestResults();
    if (hosts) this.useHosts(hosts);
    else this.newRequest().xmlHttpGet(uri.setParameterValue('MODE', 'init'), false, null, true);
  }

  /** Gives the tests up. */
  abort(): void {
    this.isAborted = true;
    this.request?.cancel();
    this.request = null;
    this.status = -1;
  }

  /** The status of the latest reply, or -1. */
  getLastStatusCode(): number {
    return this.status;
  }

  /** For its requests: takes the reply so far. */
  onRequestData(request: ChannelRequest, text: string): void {
    this.status = request.getLastStatusCode();
    if (!this.isTestingStreaming) {
      this.hostsText = text;
    } else if (text === FIRST_PART) {
      notifyStatEvent(Stat.TEST_STAGE_TWO_DATA_ONE);
      request.cancel();
      this.conclude(true);
    } else {
      notifyStatEvent(Stat.TEST_STAGE_TWO_DATA_BOTH);
    }
  }

  /** For its requests: goes on to the next step, or fails. */
  onRequestComplete(request: ChannelRequest): void {
    this.status = request.getLastStatusCode();
    if (!request.getSuccess()) {
      notifyStatEvent(
        this.isTestingStreaming ? Stat.TEST_STAGE_TWO_FAILED : Stat.TEST_STAGE_ONE_FAILED,
      );
      return this.channel.testConnectionFailure(this, request.getLastError());
    }
    if (this.isTestingStreaming) return this.conclude(false);
    let hosts: string[] | null = null;
    try {
      hosts = this.parser.parse(this.hostsText) as string[] | null;
    } catch (error) {
      this.log.dumpException(error);
    }
    if (hosts) this.useHosts(hosts);
    else this.channel.testConnectionFailure(this, RequestError.BAD_DATA);
  }

  /** False: its requests always report their failures. */
  isClosed(): boolean {
    return false;
  }

  /** As the channel's. */
  createXhrIo(hostPrefix: string | null, isStreaming?: boolean): XhrIo {
    return this.channel.createXhrIo(hostPrefix);
  }

  /** As the channel's. */
  shouldUseSecondaryDomains(): boolean {
    return this.channel.shouldUseSecondaryDomains();
  }

  /** As the channel's. */
  isActive(channel?: BrowserChannel): boolean {
    return this.channel.isActive();
  }

  /** As the channel's. */
  notifyServerReachabilityEvent(news: ServerReachability): void {
    this.channel.notifyServerReachabilityEvent(news);
  }

  private newRequest(): ChannelRequest {
    const request = (this.request = ChannelRequest.createChannelRequest(this, this.log));
    request.setExtraHeaders(this.headers);
    return request;
  }

  /** `hosts` has the back channel's subdomain, and one that administrators block to ban the service. */
  private useHosts(hosts: string[]): void {
    this.hostPrefix = this.channel.correctHostPrefix(hosts[0]);
    if (!hosts[1]) return this.testStreaming();
    const {path, timeout, attempts, pause} = BLOCK_TEST;
    const url = this.channel.createDataUri(hosts[1], path).makeUnique().toString();
    const report = (isUp: boolean) => this.onBlockTested(isUp);
    tmpnetwork.testLoadImageWithRetries(url, timeout, report, attempts, pause);
    this.notifyServerReachabilityEvent(ServerReachability.REQUEST_MADE);
  }

  private onBlockTested(isUp: boolean): void {
    if (this.isAborted) return;
    if (isUp) {
      this.testStreaming();
      this.notifyServerReachabilityEvent(ServerReachability.REQUEST_SUCCEEDED);
    } else {
      notifyStatEvent(Stat.CHANNEL_BLOCKED);
      this.channel.testConnectionBlocked(this);
    }
  }

  private testStreaming(): void {
    const isBuffered = this.channel.getSecondTestResults();
    this.isTestingStreaming = true;
    notifyStatEvent(Stat.TEST_STAGE_TWO_START);
    if (isBuffered != null) return this.conclude(!isBuffered);
    const uri = this.channel.getBackChannelUri(this.hostPrefix, this.path);
    uri.setParameterValue('TYPE', 'xmlhttp');
    this.newRequest().xmlHttpGet(uri, false, this.hostPrefix, false);
  }

  private conclude(canStream: boolean): void {
    notifyStatEvent(canStream ? Stat.NOPROXY : Stat.PROXY);
    this.channel.testConnectionFinished(this, canStream);
  }
}
