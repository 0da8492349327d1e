/** @fileoverview What an `XhrManager` remembers about a request. */

import type {Content} from './_types.js';
import {ResponseType, type XhrIo} from './xhrio.js';

/**
 * What to send, and how that has gone so far.
 * @final
 */
export class ManagedRequest {
  /** What sends it, once it has had its turn. */
  xhrIo: XhrIo | null = null;

  private readonly url: string;
  private readonly listener: Function | null;
  private readonly method: string;
  private readonly content: Content | undefined;
  private readonly headers: object | null;
  private readonly onComplete: Function | null | undefined;
  private readonly maxRetries: number;
  private readonly responseType: ResponseType;
  private readonly withCredentials: boolean;
  private attempts = 0;
  private isCompleted = false;
  private isAborted = false;

  constructor(
    url: string,
    listener: Function | null,
    method?: string,
    content?: Content,
    headers?: object | null,
    onComplete?: Function | null,
    maxRetries: number = 1,
    responseType?: ResponseType | null,
    withCredentials?: boolean,
  ) {
    this.url = url;
    this.listener = listener;
    this.method = method || 'GET';
    this.content = content;
    this.headers = headers || null;
    this.onComplete = onComplete;
    this.maxRetries = maxRetries;
    this.responseType = responseType || ResponseType.DEFAULT;
    this.withCredentials = !!withCredentials;
  }

  /** Where it goes. */
  getUrl(): string {
    return this.url;
  }

  /** Its HTTP method. */
  getMethod(): string {
    return this.method;
  }

  /** Its body. */
  getContent(): Content | undefined {
    return this.content;
  }

  /** Its own headers, or null. */
  getHeaders(): object | null {
    return this.headers;
  }

  /** Tells whether cookies go to other origins too. */
  getWithCredentials(): boolean {
    return this.withCredentials;
  }

  /** The form in which the reply is asked for. */
  getResponseType(): ResponseType {
    return this.responseType;
  }

  /** What listens to its `XhrIo`. */
  getXhrEventCallback(): Function | null {
    return this.listener;
  }

  /** What is called after its last attempt. */
  getCompleteCallback(): Function | null | undefined {
    return this.onComplete;
  }

  /** How many attempts may follow the first. */
  getMaxRetries(): number {
    return this.maxRetries;
  }

  /** How often it has been sent. */
  getAttemptCount(): number {
    return this.attempts;
  }

  /** Counts an attempt. */
  increaseAttemptCount(): void {
    this.attempts++;
  }

  /** Tells whether no attempt is left. */
  hasReachedMaxRetries(): boolean {
    return this.attempts > this.maxRetries;
  }

  /** Tells whether it is over. */
  getCompleted(): boolean {
    return this.isCompleted;
  }

  /** Sets whether it is over. */
  setCompleted(isCompleted: boolean): void {
    this.isCompleted = isCompleted;
  }

  /** Tells whether it has been given up. */
  getAborted(): boolean {
    return this.isAborted;
  }

  /** Sets whether it has been given up. */
  setAborted(isAborted: boolean): void {
    this.isAborted = isAborted;
  }
}
