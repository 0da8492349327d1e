/**
 * @fileoverview A stand-in for `IframeIo` in tests.
 * @provide goog.net.MockIFrameIo = MockIFrameIo
 */

import {EventTarget} from '../events/eventtarget.js';
import type {Uri} from '../uri/uri.js';
import {ErrorCode, getDebugMessage} from './errorcode.js';
import {EventType} from './eventtype.js';
import {IncrementalDataEvent} from './iframeio.js';

/**
 * Notes its calls in a `goog.testing.TestQueue`, as `['s', …]` for sending and `['a', code]` for
 * aborting. It never has a response, and only `abort` makes it inactive.
 * @deprecated Test against a loopback server.
 * @final
 */
export class MockIFrameIo extends EventTarget {
  private readonly note: (call: unknown[]) => void;
  private active = false;
  private complete = false;
  private success = false;
  private errorCode = ErrorCode.NO_ERROR;
  private errorChecker: Function | null = null;

  /** @closure param {?} queue */
  constructor(queue: {enqueue(call: any): void}) {
    super();
    this.note = (call) => queue.enqueue(call);
  }

  /** Notes the request. */
  send(uri: Uri | string, method?: string, noCache?: boolean, data?: object | null): void {
    this.start(['s', uri, method, noCache, data]);
  }

  /** Notes the request. */
  sendFromForm(form: Element, uri?: string, noCache?: boolean): void {
    this.start(['s', form, uri, noCache]);
  }

  /** If it is active, notes this, and fires `ABORT` and `READY`. */
  abort(code?: ErrorCode): void {
    if (!this.active) return;
    this.note(['a', code]);
    this.active = this.complete = this.success = false;
    this.errorCode = code || ErrorCode.ABORT;
    this.dispatchEvent(EventType.ABORT);
    this.simulateReady();
  }

  /** Fires `INCREMENTAL_DATA`. */
  simulateIncrementalData(data: any): void {
    this.dispatchEvent(new IncrementalDataEvent(data));
  }

  /** Fires `SUCCESS`, or for any error `ERROR` with `HTTP_ERROR`, and then `COMPLETE`. */
  simulateDone(code: ErrorCode): void {
    this.success = !code;
    this.errorCode = code ? ErrorCode.HTTP_ERROR : ErrorCode.NO_ERROR;
    this.dispatchEvent(code ? EventType.ERROR : EventType.SUCCESS);
    this.complete = true;
    this.dispatchEvent(EventType.COMPLETE);
  }

  /** Fires `READY`. */
  simulateReady(): void {
    this.dispatchEvent(EventType.READY);
  }

  /** Tells whether it has sent, and not been aborted since. */
  isActive(): boolean {
    return this.active;
  }

  /** Tells whether `simulateDone` has followed the last request. */
  isComplete(): boolean {
    return this.complete;
  }

  /** Tells whether the last outcome was a success. */
  isSuccess(): boolean {
    return this.success;
  }

  /** Always empty. */
  getResponseText(): string {
    return '';
  }

  /** Throws, since the empty text is not JSON. */
  getResponseJson(): any {
    return JSON.parse(this.getResponseText());
  }

  /** Always null. */
  getLastUri(): Uri | null {
    return null;
  }

  /** The code of the last outcome. */
  getLastErrorCode(): ErrorCode {
    return this.errorCode;
  }

  /** The same, in English. */
  getLastError(): string {
    return getDebugMessage(this.errorCode);
  }

  /** Always null. */
  getLastCustomError(): any {
    return null;
  }

  /** Keeps `checker`, and never calls it. */
  setErrorChecker(checker: Function | null): void {
    this.errorChecker = checker;
  }

  /** See `setErrorChecker`. */
  getErrorChecker(): Function | null {
    return this.errorChecker;
  }

  private start(call: unknown[]): void {
    if (this.active) throw new Error('[goog.net.IframeIo] Unable to send, already active.');
    this.note(call);
    this.active = true;
    this.complete = false;
  }
}
