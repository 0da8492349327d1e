/**
 * @fileoverview Queues requests by priority, and retries those that fail.
 * @provide goog.net.XhrManager = XhrManager
 * @provide goog.net.XhrManager.Event
 * @provide goog.net.XhrManager.Request
 */

import {DISALLOW_TEST_ONLY_CODE} from '../../base/base.js';
import {Event as GoogEvent} from '../events/event.js';
import {EventTarget} from '../events/eventtarget.js';
import {Map as StructsMap} from '../structs/map.js';
import {ManagedRequest} from './_request.js';
import type {Content} from './_types.js';
import {ErrorCode} from './errorcode.js';
import {EventType} from './eventtype.js';
import type {ResponseType, XhrIo} from './xhrio.js';
import {XhrIoPool} from './xhriopool.js';

export {ManagedRequest as Request} from './_request.js';

const WATCHED = [
  EventType.COMPLETE,
  EventType.SUCCESS,
  EventType.ERROR,
  EventType.TIMEOUT,
  EventType.ABORT,
  EventType.READY,
];

/**
 * News of one request.
 * @final
 */
class ManagerEvent extends GoogEvent {
  /** The request's id. */
  id: string;
  /** What sends it. */
  xhrIo: XhrIo | null;

  constructor(type: EventType, target: XhrManager | null, id: string, xhrIo: XhrIo | null) {
    super(type, target);
    this.id = id;
    this.xhrIo = xhrIo;
  }
}
export {ManagerEvent as Event};

/** Fires `READY` just before a request is first sent, and `COMPLETE` with `SUCCESS`, `ERROR` or `ABORT` after its last attempt. */
export class XhrManager extends EventTarget {
  private xhrPool_: XhrIoPool;
  private readonly outstanding = new StructsMap<string, ManagedRequest>();
  private readonly borrowed = new Set<XhrIo>();
  private readonly maxRetries: number;
  private readonly sendsCredentials: boolean;
  private timeout: number;

  /** By default a request is retried once, has no time limit, and is one of at most 10 at a time. */
  constructor(
    maxRetries: number = 1,
    headers?: StructsMap<any, any> | Map<string, string> | null,
    minimum?: number,
    maximum?: number,
    timeout: number = 0,
    withCredentials?: boolean,
  ) {
    super();
    this.xhrPool_ = new XhrIoPool(headers, minimum, maximum, withCredentials);
    this.maxRetries = maxRetries;
    this.sendsCredentials = !!withCredentials;
    this.timeout = timeout;
  }

  /** Sets how many milliseconds each attempt may take; 0 for no limit. */
  setTimeoutInterval(timeout: number): void {
    this.timeout = timeout;
  }

  /** The number of requests that are waiting or under way. */
  getOutstandingCount(): number {
    return this.outstanding.getCount();
  }

  /** The ids of those requests. */
  getOutstandingRequestIds(): string[] {
    return this.outstanding.getKeys();
  }

  /** Queues a request under an id that no outstanding one has. The lowest priority number goes first. */
  send(
    id: string,
    url: string,
    method?: string,
    content?: Content,
    headers?: object | null,
    priority?: number,
    onComplete?: Function | null,
    maxRetries: number = this.maxRetries,
    responseType?: ResponseType | null,
    withCredentials: boolean = this.sendsCredentials,
  ): ManagedRequest {
    if (this.outstanding.containsKey(id)) throw new Error('[goog.net.XhrManager] ID in use');
    const request: ManagedRequest = new ManagedRequest(
      url,
      (event: GoogEvent) => this.onXhrEvent(id, request, event),
      method,
      content,
      headers,
      onComplete,
      maxRetries,
      responseType,
      withCredentials,
    );
    this.outstanding.set(id, request);
    this.xhrPool_.getObject((xhrIo: XhrIo) => this.begin(id, request, xhrIo), priority);
    return request;
  }

  /** Gives up a request. If `isForced`, it fires no more events and its id is free at once. */
  abort(id: string, isForced?: boolean): void {
    const request = this.outstanding.get(id);
    if (!request) return;
    if (isForced) this.outstanding.remove(id);
    request.setAborted(true);
    request.xhrIo?.abort();
  }

  /** Replaces the pool. */
  setXhrPoolForTesting(pool: XhrIoPool): void {
    if (DISALLOW_TEST_ONLY_CODE)
      throw new Error('Importing test-only code into non-debug environment: setXhrPoolForTesting');
    this.xhrPool_ = pool;
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.outstanding.clear();
    const pool = this.xhrPool_;
    // With no room in the pool, nothing that comes back is lent again.
    pool.setMinimumCount(0);
    pool.setMaximumCount(0);
    this.borrowed.forEach((xhrIo) => pool.releaseObject(xhrIo));
    this.borrowed.clear();
    pool.dispose();
  }

  private isOutstanding(id: string, request: ManagedRequest): boolean {
    return this.outstanding.get(id) === request;
  }

  private announce(type: EventType, id: string, request: ManagedRequest): void {
    this.dispatchEvent(new ManagerEvent(type, this, id, request.xhrIo));
  }

  private begin(id: string, request: ManagedRequest, xhrIo: XhrIo): void {
    if (!this.isOutstanding(id, request)) return void this.xhrPool_.releaseObject(xhrIo);
    this.borrowed.add(xhrIo);
    request.xhrIo = xhrIo;
    xhrIo.setTimeoutInterval(this.timeout);
    xhrIo.setResponseType(request.getResponseType());
    xhrIo.setWithCredentials(request.getWithCredentials());
    WATCHED.forEach((type) => xhrIo.listen(type, request.getXhrEventCallback() as any));
    this.announce(EventType.READY, id, request);
    this.proceed(id, request, xhrIo);
    // One that was given up while it waited still owes its listeners an `ABORT`.
    if (request.getAborted() && this.isOutstanding(id, request)) xhrIo.abort();
  }

  /** Makes the next attempt, or else lets go of the request. */
  private proceed(id: string, request: ManagedRequest, xhrIo: XhrIo): void {
    if (this.isOutstanding(id, request)) {
      if (!request.getCompleted() && !request.hasReachedMaxRetries()) {
        request.increaseAttemptCount();
        return xhrIo.send(
          request.getUrl(),
          request.getMethod(),
          request.getContent(),
          request.getHeaders(),
        );
      }
      this.outstanding.remove(id);
    }
    WATCHED.forEach((type) => xhrIo.unlisten(type, request.getXhrEventCallback() as any));
    this.borrowed.delete(xhrIo);
    this.xhrPool_.releaseObject(xhrIo);
  }

  private onXhrEvent(id: string, request: ManagedRequest, event: GoogEvent): void {
    const type: any = event.type;
    const xhrIo = request.xhrIo as XhrIo;
    if (type === EventType.READY) return this.proceed(id, request, xhrIo);
    if (!this.isOutstanding(id, request)) return;
    const isLast = request.hasReachedMaxRetries();
    if (type === EventType.ERROR || type === EventType.TIMEOUT) {
      if (isLast) this.announce(EventType.ERROR, id, request);
    } else if (type !== EventType.COMPLETE) {
      this.announce(type, id, request);
    } else if (isLast || xhrIo.isSuccess() || xhrIo.getLastErrorCode() == ErrorCode.ABORT) {
      this.announce(type, id, request);
      request.setCompleted(true);
      request.getCompleteCallback()?.call(xhrIo, event);
    }
  }
}
