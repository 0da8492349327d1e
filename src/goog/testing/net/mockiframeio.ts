/**
 * @fileoverview A `goog.net.IframeIo` that sends nothing.
 * @provide goog.testing.net.MockIFrameIo = MockIFrameIo
 */

import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import {ErrorCode, getDebugMessage} from '../../net/errorcode.js';
import {EventType} from '../../net/eventtype.js';
import {IncrementalDataEvent} from '../../net/iframeio.js';
import type {Uri} from '../../uri/uri.js';
import type {TestQueue} from '../testqueue.js';

/** Puts `['s', ...arguments]` into a queue for each request, and `['a', code]` for each abort. */
export class MockIFrameIo extends GoogEventTarget {
  private readonly queue: TestQueue;
  private isBusy = false;
  private hasEnded!: boolean;
  private hasSucceeded!: boolean;
  private code: ErrorCode = ErrorCode.NO_ERROR;
  private checker!: Function | null;
  /** A test assigns it, since no method does. */
  private lastContent_ = '';

  constructor(queue: TestQueue) {
    super();
    this.queue = queue;
  }

  /** Notes a request. */
  send(uri: Uri | string, method?: string, noCache?: boolean, data?: object | null): void {
    this.begin(['s', uri, method, noCache, data]);
  }

  /** Notes a request for a form. */
  sendFromForm(form: Element, uri?: string, noCache?: boolean): void {
    this.begin(['s', form, uri, noCache]);
  }

  /** Ends the request, if there is one, and fires `abort` and `ready`. Nothing else allows another request. */
  abort(code?: ErrorCode): void {
    if (!this.isBusy) return;
    this.queue.enqueue(['a', code]);
    this.isBusy = this.hasEnded = this.hasSucceeded = false;
    this.code = code || ErrorCode.ABORT;
    this.dispatchEvent(EventType.ABORT);
    this.simulateReady();
  }

  /** Fires `incrementaldata`. */
  simulateIncrementalData(data: any): void {
    this.dispatchEvent(new IncrementalDataEvent(data));
  }

  /** Fires `success` or `error`, and then `complete`. Any error counts as `HTTP_ERROR`. */
  simulateDone(code: ErrorCode): void {
    this.hasSucceeded = !code;
    this.code = code ? ErrorCode.HTTP_ERROR : ErrorCode.NO_ERROR;
    this.dispatchEvent(code ? EventType.ERROR : EventType.SUCCESS);
    this.hasEnded = true;
    this.dispatchEvent(EventType.COMPLETE);
  }

  /** Fires `ready`. */
  simulateReady(): void {
    this.dispatchEvent(EventType.READY);
  }

  /** Tells whether there is a request that has not been aborted. */
  isActive(): boolean {
    return this.isBusy;
  }

  /** Tells whether `simulateDone` has ended it. */
  isComplete(): boolean {
    return this.hasEnded;
  }

  /** Tells whether it ended with no error. */
  isSuccess(): boolean {
    return this.hasSucceeded;
  }

  /** The response, which is empty. */
  getResponseText(): string {
    return this.lastContent_;
  }

  /** The response, parsed. */
  getResponseJson(): any {
    return JSON.parse(this.lastContent_);
  }

  /** Null. */
  getLastUri(): Uri | null {
    return null;
  }

  /** How the last request ended. */
  getLastErrorCode(): ErrorCode {
    return this.code;
  }

  /** The same in words. */
  getLastError(): string {
    return getDebugMessage(this.code);
  }

  /** Null. */
  getLastCustomError(): object | null {
    return null;
  }

  /** Keeps `checker`, and never calls it. */
  setErrorChecker(checker: Function | null): void {
    this.checker = checker;
  }

  /** Gives it back. */
  getErrorChecker(): Function | null {
    return this.checker;
  }

  private begin(entry: unknown[]): void {
    if (this.isBusy) throw new Error('[goog.net.IframeIo] Unable to send, already active.');
    this.isBusy = true;
    this.hasEnded = false;
    this.queue.enqueue(entry);
  }
}
