/**
 * @fileoverview A first-in, first-out queue of callbacks.
 * @provide goog.async.WorkQueue = WorkQueue
 */

import {define} from '../../base/base.js';
import {FreeList} from './freelist.js';

/** @define How many returned items are kept to be used again. */
export const DEFAULT_MAX_UNUSED: number = define('goog.async.WorkQueue.DEFAULT_MAX_UNUSED', 100);

/** A callback in a queue. */
class WorkItem {
  /**
   * The callback.
   * @closure type {?function()}
   */
  fn: (() => unknown) | null = null;
  /** Its `this`. */
  scope: object | null | undefined = null;
  /** The item after this one, while it is queued. */
  next: WorkItem | null = null;

  /** Fills the item. */
  set(fn: (() => any) | null, scope: object | null | undefined): void {
    this.next = null;
    this.scope = scope;
    this.fn = fn;
  }

  /** Empties the item. */
  reset(): void {
    this.set(null, null);
  }
}

let pool: FreeList<WorkItem> | undefined;
const getPool = (): FreeList<WorkItem> =>
  (pool ??= new FreeList(
    () => new WorkItem(),
    (item) => item.reset(),
    DEFAULT_MAX_UNUSED,
  ));

/** Callbacks with their scopes, in order. */
export class WorkQueue {
  private oldest: WorkItem | null = null;
  private newest: WorkItem | null = null;

  /** Adds a callback at the end. */
  add(fn: () => any, scope: object | null | undefined): void {
    const item = getPool().get();
    item.set(fn, scope);
    if (this.oldest) this.newest!.next = item;
    else this.oldest = item;
    this.newest = item;
  }

  /** Takes the oldest item out, or gives null. */
  remove(): WorkItem | null {
    const item = this.oldest;
    if (!item) return null;
    this.oldest = item.next;
    if (item === this.newest) this.newest = null;
    item.next = null;
    return item;
  }

  /** Empties a removed item, and offers it to be used again. */
  returnUnused(item: WorkItem): void {
    getPool().put(item);
  }
}
