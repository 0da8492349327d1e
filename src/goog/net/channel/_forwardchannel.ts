/** @fileoverview The client's direction: a queue of messages, and when to post them. */

import type {Exchange} from './_exchange.js';
import {Alarm, type Family} from './_family.js';
import {QueuedMap} from './_maps.js';
import type {RequestPool} from './_pool.js';

/** A message is queued, in a request of the pool, in one that waits to be repeated, or acknowledged. */
export class ForwardChannel {
  readonly pool: RequestPool;
  queue: QueuedMap[] = [];
  /** How often the latest POST has been repeated. */
  retries = 0;
  private readonly alarm: Alarm;
  private readonly post: (failed: Exchange | null) => void;
  private failed: Exchange | null = null;
  private nextMapId = 0;

  /** `post` is called when it is time to send, with the request to repeat if there is one. */
  constructor(family: Family, pool: RequestPool, post: (failed: Exchange | null) => void) {
    this.alarm = new Alarm(family);
    this.pool = pool;
    this.post = post;
  }

  enqueueMap(map: object | null, context?: object | null): void {
    this.queue.push(new QueuedMap(this.nextMapId++, map, context));
  }

  /** Has a POST made soon, if there is room for one, so that messages sent together go together. */
  wake(): void {
    if (this.pool.isFull() || this.alarm.isSet()) return;
    this.retries = 0;
    this.alarm.setFor(() => this.post(null));
  }

  isBusy(): boolean {
    return this.pool.hasPendingRequest() || this.alarm.isSet();
  }

  /** Takes up to `limit` messages from the queue, after putting back those that wait to be repeated. */
  takeBatch(limit: number): QueuedMap[] {
    if (this.failed) this.requeue(this.failed);
    this.failed = null;
    return this.queue.splice(0, limit);
  }

  /** Has the messages of `request` sent again, and tells whether it could. */
  retry(request: Exchange, maxRetries: number, delayFor: (retries: number) => number): boolean {
    const isDue = this.alarm.isSet();
    if (this.pool.getRequestCount() + Number(isDue) >= this.pool.getMaxSize()) return false;
    if (isDue) {
      this.requeue(request);
      return true;
    }
    if (this.retries >= maxRetries) return false;
    this.failed = request;
    this.alarm.setFor(() => this.post(request), delayFor(this.retries++));
    return true;
  }

  /** The messages that were sent and are not acknowledged. */
  inDoubt(): QueuedMap[] {
    return (this.failed?.getPendingMessages() ?? []).concat(this.pool.getPendingMessages());
  }

  halt(): void {
    this.alarm.callOff();
    this.pool.cancel();
  }

  forgetMessages(): void {
    this.pool.clearPendingMessages();
    this.failed = null;
    this.queue = [];
  }

  private requeue(request: Exchange): void {
    this.queue = request.getPendingMessages().concat(this.queue);
  }
}
