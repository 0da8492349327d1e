/**
 * @fileoverview A `goog.net.XhrIo` whose replies the test makes up.
 * @provide goog.testing.net.XhrIo = XhrIo
 */

import {serialize} from '../../dom/xml.js';
import {ErrorCode} from '../../net/errorcode.js';
import {EventType} from '../../net/eventtype.js';
import {ResponseType as NetResponseType, XhrIo as NetXhrIo} from '../../net/xhrio.js';
import {ReadyState} from '../../net/xmlhttp.js';
import type {TestQueue} from '../testqueue.js';

type HeaderTable = {[name: string]: string};

/** A test may put this class in the place of the real one, so that must not be looked up again. */
const Real = NetXhrIo;

const oneOffs: XhrIo[] = [];

/** Sends nothing. It keeps the request, and fires the events of a reply when it is told to. */
export class XhrIo extends Real {
  /**
   * The same as the real class's.
   * @closure type {?}
   */
  static readonly ResponseType: typeof NetResponseType = NetResponseType;
  /** The same as the real class's. */
  static override readonly METHODS_WITH_FORM_DATA: string[] = NetXhrIo.METHODS_WITH_FORM_DATA;
  /** Whether the reply can still be read after `READY`, as the real one's cannot. */
  static allowUnsafeAccessToXhrIoOutsideCallbacks: boolean = false;

  private readonly sent: TestQueue | null;
  private method: string | undefined = undefined;
  private content: any = undefined;
  private requestHeaders: any = undefined;
  private holdsRequest = false;
  private isPending = false;
  private stage: number = ReadyState.UNINITIALIZED;
  private replyStatus = 0;
  private reply: any = '';
  private replyHeaders: HeaderTable = {};

  /** @param queue Gets `['s', url, method, content, headers]` for each request. */
  constructor(queue?: TestQueue | null) {
    super();
    this.sent = queue || null;
  }

  /** The requests of the static `send` that have not ended. */
  static getSendInstances(): XhrIo[] {
    return oneOffs;
  }

  /** Disposes of them. */
  static override cleanup(): void {
    for (const request of oneOffs.splice(0)) request.dispose();
  }

  /** Starts a request that disposes of itself when it has ended. */
  static override send(
    url: any,
    callback?: any,
    method?: string,
    content?: any,
    headers?: any,
    timeout?: number,
    withCredentials?: boolean,
  ): XhrIo {
    const request = new XhrIo();
    oneOffs.push(request);
    if (callback) request.listen(EventType.COMPLETE, callback);
    request.listen(EventType.READY, () => {
      request.dispose();
      if (oneOffs.includes(request)) oneOffs.splice(oneOffs.indexOf(request), 1);
    });
    if (timeout) request.setTimeoutInterval(timeout);
    request.setWithCredentials(!!withCredentials);
    request.send(url, method, content, headers);
    return request;
  }

  /** Keeps the request, and goes to `LOADING`. */
  override send(url: any, method?: string, content?: any, headers?: any): void {
    if (this.holdsRequest)
      throw new Error('[goog.net.XhrIo] Object is active with another request');
    stateOf(this).lastUri_ = url;
    this.method = method || 'GET';
    this.content = content;
    const isTable = !headers || headers.get || Object.getPrototypeOf(headers) === Object.prototype;
    if (this.headers.size && !isTable)
      throw new Error(`Unknown input type for opt_headers: ${headers}`);
    this.requestHeaders = this.headers.size
      ? Object.assign(tableOf(this.headers), tableOf(headers))
      : headers;
    this.sent?.enqueue(['s', url, method, content, headers]);
    this.holdsRequest = this.isPending = true;
    this.stage = ReadyState.UNINITIALIZED;
    this.simulateReadyStateChange(ReadyState.LOADING);
  }

  /** Ends a pending request with `COMPLETE`, `ABORT` and `READY`. */
  override abort(code?: ErrorCode): void {
    if (!this.isPending) return;
    this.isPending = false;
    this.stage = ReadyState.UNINITIALIZED;
    this.replyStatus = -1;
    stateOf(this).lastErrorCode_ = code || ErrorCode.ABORT;
    try {
      this.dispatchEvent(EventType.COMPLETE);
      this.dispatchEvent(EventType.ABORT);
    } finally {
      this.simulateReady();
    }
  }

  /** Fires `TIMEOUT`, and aborts. */
  simulateTimeout(): void {
    stateOf(this).lastErrorCode_ = ErrorCode.TIMEOUT;
    this.dispatchEvent(EventType.TIMEOUT);
    this.abort(ErrorCode.TIMEOUT);
  }

  /** Goes through each state up to `state`. Only `INTERACTIVE` can be entered twice. */
  simulateReadyStateChange(state: number): void {
    if (state < this.stage) throw new Error('Readystate cannot go backwards');
    if (state === this.stage && state === ReadyState.INTERACTIVE) this.stage--;
    while (this.stage < state) {
      this.stage++;
      this.dispatchEvent(EventType.READY_STATE_CHANGE);
      if (this.stage !== ReadyState.COMPLETE) continue;
      this.isPending = false;
      this.dispatchEvent(EventType.COMPLETE);
    }
  }

  /** Adds text to a reply that is still arriving. */
  simulatePartialResponse(text: string, headers?: any): void {
    this.setReply(200, this.reply + text, headers);
    this.simulateReadyStateChange(ReadyState.INTERACTIVE);
  }

  /** Ends the request with a reply: text, a document or an ArrayBuffer. */
  simulateResponse(status: number, body: any, headers?: any): void {
    // A test may give a reply without a request.
    if (!XhrIo.allowUnsafeAccessToXhrIoOutsideCallbacks && !oneOffs.length)
      this.holdsRequest = this.isPending = true;
    this.setReply(status, body || '', headers);
    try {
      const isGood = this.isSuccess();
      if (!isGood) {
        stateOf(this).lastErrorCode_ = ErrorCode.HTTP_ERROR;
        stateOf(this).lastError_ = `${this.getStatusText()} [${this.getStatus()}]`;
      }
      this.simulateReadyStateChange(ReadyState.COMPLETE);
      this.dispatchEvent(isGood ? EventType.SUCCESS : EventType.ERROR);
    } finally {
      this.simulateReady();
    }
  }

  /** Makes it free for another request, and fires `READY`. */
  simulateReady(): void {
    this.holdsRequest = this.isPending = false;
    this.dispatchEvent(EventType.READY);
  }

  /** Fires `PROGRESS`, and then the progress event of one direction. */
  simulateProgress(
    lengthComputable: boolean,
    loaded: number,
    total: number,
    isDownload?: boolean,
  ): void {
    for (const type of [
      EventType.PROGRESS,
      isDownload ? EventType.DOWNLOAD_PROGRESS : EventType.UPLOAD_PROGRESS,
    ]) {
      const event: any = {type, lengthComputable, loaded, total};
      this.dispatchEvent(event);
    }
  }

  /** The last request's method. */
  getLastMethod(): string | undefined {
    return this.method;
  }

  /** The last request's body. */
  getLastContent(): any {
    return this.content;
  }

  /** The last request's headers, with the default ones. */
  getLastRequestHeaders(): any {
    return this.requestHeaders;
  }

  /** The last request's address, as it was given. */
  override getLastUri(): string {
    return stateOf(this).lastUri_;
  }

  /** Tells whether there has been a request, and no `READY` since. */
  override isActive(): boolean {
    return this.holdsRequest;
  }

  /** The simulated state. */
  override getReadyState(): ReadyState {
    const state: any = this.stage;
    return state;
  }

  /** The simulated status. */
  override getStatus(): number {
    return this.replyStatus;
  }

  /** Always empty. */
  override getStatusText(): string {
    return '';
  }

  /** The reply as it was given. */
  override getResponse(): unknown {
    return this.isReadable() ? this.reply : null;
  }

  /** The reply's text, or its document as text. */
  override getResponseText(): string {
    const xml = this.getResponseXml();
    if (xml) return serialize(xml);
    return this.isReadable() && typeof this.reply === 'string' ? this.reply : '';
  }

  /** The reply, if it is a document. */
  override getResponseXml(): Document | null {
    const isData = typeof this.reply === 'string' || this.reply instanceof ArrayBuffer;
    return this.isReadable() && !isData ? this.reply : null;
  }

  /** The reply's text parsed, less `guardPrefix`. */
  override getResponseJson(guardPrefix?: string): any {
    if (!this.isReadable()) return undefined;
    const text = this.getResponseText();
    return JSON.parse(
      guardPrefix && text.startsWith(guardPrefix) ? text.slice(guardPrefix.length) : text,
    );
  }

  /** The headers of a complete reply. */
  override getResponseHeaders(): {[name: string]: string} {
    return Object.assign({}, this.isReadable() && this.isComplete() ? this.replyHeaders : {});
  }

  /** One of them. The case of its name counts. */
  override getResponseHeader(name: string): string | undefined {
    return this.getResponseHeaders()[name];
  }

  /** All of them, one on each line. */
  override getAllResponseHeaders(): string {
    return this.isComplete() ? this.getAllStreamingResponseHeaders() : '';
  }

  /** A header of a reply that may still be arriving. */
  override getStreamingResponseHeader(name: string): string | null {
    return this.isReadable() ? (this.replyHeaders[name] ?? null) : null;
  }

  /** All of those, one on each line. */
  override getAllStreamingResponseHeaders(): string {
    const names = this.isReadable() ? Object.keys(this.replyHeaders) : [];
    return names.map((name) => `${name}: ${this.replyHeaders[name]}`).join('\r\n');
  }

  private isReadable(): boolean {
    return this.holdsRequest || XhrIo.allowUnsafeAccessToXhrIoOutsideCallbacks;
  }

  private setReply(status: number, body: unknown, headers: any): void {
    this.replyStatus = status;
    this.reply = body;
    this.replyHeaders = headers || {};
  }
}

/** Opens the real class's private fields, from which its `isSuccess` and `getLastError` answer. */
function stateOf(request: unknown): any {
  return request;
}

function tableOf(headers: any): HeaderTable {
  if (typeof headers?.get !== 'function') return Object.assign({}, headers);
  const table: HeaderTable = {};
  for (const name of Array.from<string>(headers.keys())) table[name] = headers.get(name);
  return table;
}
