/**
 * @fileoverview HTTP requests that report through events.
 * @provide goog.net.XhrIo = XhrIo
 * @provide goog.net.XhrIo.ResponseType
 */

import {global} from '../../base/base.js';
import {MAX_DELAY} from '../async/_timeouts.js';
import type {Strictly} from '../reflect/_strictness.js';
import * as entryPointRegistry from '../debug/entrypointregistry.js';
import type {ErrorHandler} from '../debug/errorhandler.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventTarget} from '../events/eventtarget.js';
import * as hybrid from '../json/hybrid.js';
import * as log from '../log/log.js';
import {Timer} from '../timer/timer.js';
import type {Uri} from '../uri/uri.js';
import {mergeHeaders, parseHeaders} from './_headers.js';
import type {Content} from './_types.js';
import {ErrorCode} from './errorcode.js';
import {EventType} from './eventtype.js';
import {isSuccess} from './httpstatus.js';
import type {OrNative} from './xhrlike.js';
import {getOptions, OptionType, ReadyState, XmlHttp} from './xmlhttp.js';
import type {XmlHttpFactory} from './xmlhttpfactory.js';

/** The form in which `getResponse` gives the reply. */
export enum ResponseType {
  DEFAULT = '',
  TEXT = 'text',
  DOCUMENT = 'document',
  BLOB = 'blob',
  ARRAY_BUFFER = 'arraybuffer',
}

/** The instances of `XhrIo.send` that are still at work. */
const oneOffs = new Set<XhrIo>();

/**
 * Sends one request at a time, and can be used again once it is `READY`. The reply can be read
 * only from the listeners before that. `goog.testing.net.XhrIo` shares the fields that end in `_`.
 */
export class XhrIo extends EventTarget {
  /** The name of a header. */
  static readonly CONTENT_TYPE_HEADER: string = 'Content-Type';
  /** The name of a header. */
  static readonly CONTENT_TRANSFER_ENCODING: string = 'Content-Transfer-Encoding';
  /** The schemes under which status 0 is a failure. */
  static readonly HTTP_SCHEME_PATTERN: RegExp = /^https?$/i;
  /** The methods that get a content type if they have none. */
  static readonly METHODS_WITH_FORM_DATA: string[] = ['POST', 'PUT'];
  /** The content type that they get. */
  static readonly FORM_CONTENT_TYPE: string = 'application/x-www-form-urlencoded;charset=utf-8';

  /** Sent with every request. */
  headers = new Map<string, string>();

  private readonly factory: XmlHttpFactory | null | undefined;
  /** Null from `READY` until the next `send`. */
  private xhr_: OrNative | null = null;
  /** Whether the outcome is still open. */
  private active_ = false;
  private quirks: any;
  private isInSend = false;
  private stopTimer: (() => void) | null = null;
  private lastUri_: string | Uri | null = '';
  private lastMethod_ = '';
  private lastErrorCode_ = ErrorCode.NO_ERROR;
  private lastError_: unknown = '';
  private timeoutInterval_ = 0;
  private responseType_ = ResponseType.DEFAULT;
  private withCredentials_ = false;
  private progressEventsEnabled_ = false;
  private trustToken_: any = null;

  /** Without a factory, the global one of `goog.net.XmlHttp` is used. */
  constructor(factory?: XmlHttpFactory | null) {
    super();
    this.factory = factory;
  }

  /** Sends a request with an instance that disposes of itself afterwards. */
  static send(
    url: string | Uri | null,
    onComplete?: ((this: XhrIo, event: Strictly<GoogEvent & {target: XhrIo}>) => any) | null,
    method?: string,
    content?: Content,
    headers?: object | null,
    timeout?: number,
    withCredentials?: boolean,
  ): XhrIo {
    const request = new XhrIo();
    if (onComplete) request.listen(EventType.COMPLETE, onComplete as (event: unknown) => unknown);
    request.listen(EventType.READY, () => {
      oneOffs.delete(request);
      request.dispose();
    });
    if (timeout) request.setTimeoutInterval(timeout);
    if (withCredentials) request.setWithCredentials(withCredentials);
    request.send(url, method, content, headers);
    if (!request.isDisposed()) oneOffs.add(request);
    return request;
  }

  /** Silently gives up the requests of `XhrIo.send`. */
  static cleanup(): void {
    oneOffs.forEach((request) => request.dispose());
    oneOffs.clear();
  }

  /** Has `handler` told of what listeners throw while a reply comes in. */
  static protectEntryPoints(handler: ErrorHandler | null): void {
    transformEntryPoint((entryPoint: Function) => handler!.protectEntryPoint(entryPoint));
  }

  /** The time limit in milliseconds, or 0. */
  getTimeoutInterval(): number {
    return this.timeoutInterval_;
  }

  /** Sets after how many milliseconds a request fires `TIMEOUT` and is aborted; 0 for never. */
  setTimeoutInterval(timeout: number): void {
    this.timeoutInterval_ = Math.max(timeout, 0);
  }

  /** The form in which replies are asked for. */
  getResponseType(): ResponseType {
    return this.responseType_;
  }

  /** Sets the form in which replies are asked for. */
  setResponseType(type: ResponseType): void {
    this.responseType_ = type;
  }

  /** Tells whether cookies go to other origins too. */
  getWithCredentials(): boolean {
    return this.withCredentials_;
  }

  /** Sets whether cookies go to other origins too. */
  setWithCredentials(isOn: boolean): void {
    this.withCredentials_ = isOn;
  }

  /** Tells whether progress events are fired. */
  getProgressEventsEnabled(): boolean {
    return this.progressEventsEnabled_;
  }

  /** Sets whether progress events are fired. A request to another origin then needs a preflight. */
  setProgressEventsEnabled(isOn: boolean): void {
    this.progressEventsEnabled_ = isOn;
  }

  /**
   * Sets a private state token operation, for the browsers that have them.
   * @closure param {!TrustTokenAttributeType} token
   */
  setTrustToken(token: object): void {
    this.trustToken_ = token;
  }

  /**
   * Sends a request, by default a GET. `headers`, an object or a map, go on top of the instance's.
   * Throws if a request is under way or a header is malformed. Other failures fire `ERROR`.
   */
  send(
    url: string | Uri | null,
    method?: string,
    content?: Content,
    headers?: object | null,
  ): void {
    if (this.xhr_)
      throw new Error(
        `[goog.net.XhrIo] Object is active with another request=${this.lastUri_}; newUri=${url}`,
      );
    this.lastMethod_ = (method || 'GET').toUpperCase();
    this.lastUri_ = url;
    this.lastErrorCode_ = ErrorCode.NO_ERROR;
    this.lastError_ = '';
    const xhr = (this.xhr_ = this.createXhr());
    this.quirks = this.factory ? this.factory.getOptions() : getOptions();
    this.active_ = true;
    xhr.onreadystatechange = () => this.onStateChange();
    if (this.getProgressEventsEnabled() && 'onprogress' in xhr) {
      this.relayProgress(xhr, EventType.DOWNLOAD_PROGRESS);
      const {upload} = xhr as XMLHttpRequest;
      if (upload) this.relayProgress(upload, EventType.UPLOAD_PROGRESS);
    }

    this.note('Opening Xhr');
    this.attempt(() => xhr.open(this.lastMethod_, String(url), true));
    // That failed, or a listener aborted.
    if (this.xhr_ !== xhr) return;
    try {
      this.setHeaders(xhr, content, headers);
      if (this.responseType_) xhr.responseType = this.responseType_;
      const native: any = xhr;
      if ('withCredentials' in native && native.withCredentials !== this.withCredentials_)
        native.withCredentials = this.withCredentials_;
      if (this.trustToken_) this.read(() => native.setTrustToken(this.trustToken_), null);
    } catch (error) {
      this.halt();
      this.release();
      throw error;
    }
    const timeout = this.timeoutInterval_;
    if (timeout && timeout <= MAX_DELAY) {
      // Not `Timer.callOnce`, whose checks would be compiled into every program that sends a request.
      const timer = Timer.defaultTimerObject.setTimeout(() => this.timeOut(), timeout);
      this.stopTimer = () => {
        this.stopTimer = null;
        Timer.defaultTimerObject.clearTimeout(timer);
      };
    }
    this.note('Sending request');
    this.attempt(() => xhr.send((content || '') as any));
  }

  /** Gives up the request, if there is one, with `COMPLETE` and `ABORT`. */
  abort(code?: ErrorCode): void {
    if (!this.xhr_ || !this.active_) return;
    this.note('Aborting');
    this.halt();
    this.lastErrorCode_ = code || ErrorCode.ABORT;
    this.finish(EventType.ABORT);
  }

  /** Tells whether a request is under way, or its outcome is being announced. */
  isActive(): boolean {
    return !!this.xhr_;
  }

  /** Tells whether the reply is over. */
  isComplete(): boolean {
    return this.getReadyState() == ReadyState.COMPLETE;
  }

  /** Tells whether the status means success. Under `file:` and the like, 0 does. */
  isSuccess(): boolean {
    const status = this.getStatus();
    return status === 0 ? !this.isLastUriEffectiveSchemeHttp_() : isSuccess(status);
  }

  /** How far the request has come. */
  getReadyState(): ReadyState {
    return this.xhr_ ? (this.xhr_.readyState as ReadyState) : ReadyState.UNINITIALIZED;
  }

  /** The status code once the body has begun, and else -1. */
  getStatus(): number {
    return this.getReadyState() > ReadyState.LOADED ? this.read((xhr) => xhr.status, -1) : -1;
  }

  /** The reason phrase once the body has begun, and else `''`. */
  getStatusText(): string {
    return this.getReadyState() > ReadyState.LOADED ? this.read((xhr) => xhr.statusText, '') : '';
  }

  /** The URL of the latest request. */
  getLastUri(): string {
    return String(this.lastUri_);
  }

  /** The reply so far, or `''`. */
  getResponseText(): string {
    return this.read((xhr) => xhr.responseText, '');
  }

  /** The `responseBody` of a request object that has one, which no browser's does. Use `getResponse`. */
  getResponseBody(): object | null {
    return this.read((xhr) => xhr['responseBody'] ?? null, null);
  }

  /** The reply as a document, or null. */
  getResponseXml(): Document | null {
    return this.read((xhr) => xhr.responseXML, null);
  }

  /**
   * The reply as JSON, without `guardPrefix` if it starts with that. Throws if it is malformed.
   * @closure return {?Object|undefined}
   */
  getResponseJson(guardPrefix?: string): any {
    if (!this.xhr_) return undefined;
    const text: string = this.xhr_.responseText;
    const isGuarded = guardPrefix && !text.lastIndexOf(guardPrefix, 0);
    return hybrid.parse(isGuarded ? text.slice(guardPrefix.length) : text);
  }

  /** The reply in the form of the response type, or null. */
  getResponse(): unknown {
    const isText = !this.responseType_ || this.responseType_ === ResponseType.TEXT;
    return this.read(
      (xhr) => ('response' in xhr ? xhr.response : isText ? xhr.responseText : null),
      null,
    );
  }

  /** One header of a complete reply. */
  getResponseHeader(name: string): string | undefined {
    return (this.isComplete() ? this.xhr_?.getResponseHeader(name) : null) ?? undefined;
  }

  /** The reply's headers, one to a line; `''` until they have come. */
  getAllResponseHeaders(): string {
    return (this.getReadyState() >= ReadyState.LOADED && this.xhr_?.getAllResponseHeaders()) || '';
  }

  /** The reply's headers by name. */
  getResponseHeaders(): {[name: string]: string} {
    return parseHeaders(this.getAllResponseHeaders());
  }

  /** One header of a reply that may still be arriving, or null. */
  getStreamingResponseHeader(name: string): string | null {
    return this.xhr_ && this.xhr_.getResponseHeader(name);
  }

  /** The headers of a reply that may still be arriving. */
  getAllStreamingResponseHeaders(): string {
    return this.xhr_?.getAllResponseHeaders() ?? '';
  }

  /** Why the latest request failed. */
  getLastErrorCode(): ErrorCode {
    return this.lastErrorCode_;
  }

  /** Why the latest request failed, in words. */
  getLastError(): string {
    return String(this.lastError_);
  }

  /** Makes the request object for one `send`. */
  protected createXhr(): OrNative {
    return this.factory ? this.factory.createInstance() : XmlHttp();
  }

  protected override disposeInternal(): void {
    if (this.active_) this.halt();
    this.release();
    super.disposeInternal();
  }

  private setHeaders(xhr: OrNative, content: Content | undefined, extraHeaders: unknown): void {
    const isForm = global['FormData'] && content instanceof global['FormData'];
    let lacksType = !isForm && XhrIo.METHODS_WITH_FORM_DATA.indexOf(this.lastMethod_) >= 0;
    mergeHeaders(this.headers, extraHeaders).forEach((value, name) => {
      if (/^content-type$/i.test(name)) lacksType = false;
      xhr.setRequestHeader(name, value);
    });
    if (lacksType) xhr.setRequestHeader(XhrIo.CONTENT_TYPE_HEADER, XhrIo.FORM_CONTENT_TYPE);
  }

  private relayProgress(source: any, direction: EventType): void {
    source.onprogress = ({lengthComputable, loaded, total}: ProgressEvent) =>
      [EventType.PROGRESS, direction].forEach((type) =>
        this.dispatchEvent({type, lengthComputable, loaded, total}),
      );
  }

  /** Runs a step of `send`. If that throws, the request ends in `ERROR`. */
  private attempt(step: () => unknown): void {
    try {
      this.isInSend = true;
      step();
      this.isInSend = false;
    } catch (error) {
      this.isInSend = false;
      this.halt();
      this.fail(ErrorCode.EXCEPTION, error);
    }
  }

  /** Gives `fallback` if there is no request object, or it refuses, as it does for text in a binary reply. */
  private read(get: (xhr: any) => any, fallback: any): any {
    try {
      return this.xhr_ ? get(this.xhr_) : fallback;
    } catch {
      return fallback;
    }
  }

  private onStateChange(): void {
    const isSpurious = this.quirks?.[OptionType.LOCAL_REQUEST_ERROR] && this.getStatus() == 2;
    if (!this.active_ || isSpurious) return;
    if (!this.isInSend) this.onReadyStateChangeEntryPoint_();
    // Callers count on `send` returning before its outcome is announced.
    else if (this.isComplete()) Timer.defaultTimerObject.setTimeout(() => this.onStateChange(), 0);
    else this.dispatchEvent(EventType.READY_STATE_CHANGE);
  }

  /** Where the browser, and not the program, is the caller. */
  private onReadyStateChangeEntryPoint_(): void {
    this.dispatchEvent(EventType.READY_STATE_CHANGE);
    if (!this.isComplete()) return;
    this.note('Request complete');
    this.active_ = false;
    if (this.isSuccess()) this.finish(EventType.SUCCESS);
    else this.fail(ErrorCode.HTTP_ERROR, `${this.getStatusText()} [${this.getStatus()}]`);
  }

  private timeOut(): void {
    this.lastErrorCode_ = ErrorCode.TIMEOUT;
    this.lastError_ = `Timed out after ${this.timeoutInterval_}ms, aborting`;
    this.note(this.lastError_);
    this.dispatchEvent(EventType.TIMEOUT);
    this.abort(ErrorCode.TIMEOUT);
  }

  private halt(): void {
    this.active_ = false;
    this.xhr_?.abort();
  }

  private fail(code: ErrorCode, error: unknown): void {
    this.lastErrorCode_ = code;
    this.lastError_ = error;
    this.note(error);
    this.finish(EventType.ERROR);
  }

  private finish(outcome: EventType): void {
    try {
      this.dispatchEvent(EventType.COMPLETE);
      this.dispatchEvent(outcome);
    } finally {
      // A listener may have disposed of this object.
      if (this.xhr_) {
        this.release();
        this.dispatchEvent(EventType.READY);
      }
    }
  }

  private release(): void {
    if (this.stopTimer) this.stopTimer();
    if (this.xhr_)
      this.xhr_.onreadystatechange = this.quirks?.[OptionType.USE_NULL_FUNCTION] ? () => {} : null;
    this.xhr_ = null;
  }

  private isLastUriEffectiveSchemeHttp_(): boolean {
    const uri = this.getLastUri();
    return /^https?:/i.test(/^[^:/?#.]+:/.test(uri) ? uri : global.self?.location?.protocol);
  }

  private note(message: unknown): void {
    if (log.ENABLED)
      log.fine(
        log.getLogger('goog.net.XhrIo'),
        () => `${message} [${this.lastMethod_} ${this.lastUri_} ${this.getStatus()}]`,
      );
  }
}

function transformEntryPoint(transform: Function): void {
  const methods: any = XhrIo.prototype;
  methods.onReadyStateChangeEntryPoint_ = transform(methods.onReadyStateChangeEntryPoint_);
}
entryPointRegistry.register(transformEntryPoint);
