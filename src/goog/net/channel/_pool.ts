/** @fileoverview The POSTs that a channel has under way. */

import type {Exchange} from './_exchange.js';
import type {QueuedMap} from './_maps.js';

/** Also keeps the messages of requests that were given up, which may or may not have arrived. */
export class RequestPool {
  protected capacity = 1;
  private requests: Exchange[] = [];
  private stranded: QueuedMap[] = [];

  /** How many requests may be under way. */
  getMaxSize(): number {
    return this.capacity;
  }

  /** How many requests are under way. */
  getRequestCount(): number {
    return this.requests.length;
  }

  /** Tells whether another request must wait. */
  isFull(): boolean {
    return this.requests.length >= this.capacity;
  }

  /** Tells whether any request is under way. */
  hasPendingRequest(): boolean {
    return this.requests.length > 0;
  }

  /** Tells whether `request` is in the pool. */
  hasRequest(request: Exchange | null): boolean {
    return this.requests.some((member) => member === request);
  }

  /** Adds `request`. In a pool of one, it takes the place of any other. */
  addRequest(request: Exchange): void {
    if (this.capacity === 1) this.requests = [request];
    else if (!this.hasRequest(request)) this.requests = this.requests.concat([request]);
  }

  /** Removes `request`, and tells whether it was there. */
  removeRequest(request: Exchange | null): boolean {
    const before = this.requests.length;
    this.requests = this.requests.filter((member) => member !== request);
    return this.requests.length < before;
  }

  /** Gives up and removes all requests, and keeps their messages. */
  cancel(): void {
    this.stranded = this.getPendingMessages();
    this.requests.forEach((request) => request.cancel());
    this.requests = [];
  }

  /** Gives up each request and hands it to `onComplete`. Tells whether there was any. */
  forceComplete(onComplete: (request: any) => any): boolean {
    const requests = this.requests;
    for (const request of requests) {
      if (!this.hasRequest(request)) continue;
      request.cancel();
      onComplete(request);
    }
    return requests.length > 0;
  }

  /** The messages that were sent and are not acknowledged. */
  getPendingMessages(): QueuedMap[] {
    return this.requests.reduce(
      (all, request) => all.concat(request.getPendingMessages()),
      this.stranded.slice(),
    );
  }

  /** Keeps the messages of a request that failed. */
  addPendingMessages(messages: QueuedMap[]): void {
    this.stranded = this.stranded.concat(messages);
  }

  /** Forgets the messages of requests that were given up. */
  clearPendingMessages(): void {
    this.stranded = [];
  }
}
