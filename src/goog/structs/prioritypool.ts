/**
 * @fileoverview A pool for which callers can wait.
 * @provide goog.structs.PriorityPool = PriorityPool
 */

import {global} from '../../base/base.js';
import {MAX_DELAY} from '../async/_timeouts.js';
import {Pool} from './pool.js';
import {PriorityQueue} from './priorityqueue.js';

/** How many callbacks may be under way inside one another, each having released its object. */
const MAX_NESTING = 50;

/** Serves the waiting callbacks as objects come free, the lowest priority number first. */
export class PriorityPool<T> extends Pool<T> {
  /** Made on first use, since the parent's constructor already calls `adjustForMinMax`. */
  private waiting?: PriorityQueue<Function>;
  private timer?: number;
  private nesting = 0;

  constructor(minimum?: number, maximum?: number) {
    super(minimum, maximum);
  }

  /** With a callback, passes it an object now or later; the default priority is 100. Without, acts as a `Pool`. */
  override getObject(callback?: Function | null, priority: number = 100): T | undefined {
    if (callback) {
      (this.waiting ||= new PriorityQueue()).enqueue(priority, callback);
      this.serve();
      return undefined;
    }
    const object = super.getObject();
    if (object && this.delay) this.serveAfter(this.delay);
    return object;
  }

  /** Sets the least time between two loans, which also applies to those who wait already. */
  override setDelay(delay: number): void {
    super.setDelay(delay);
    if (this.lastAccess == null) return;
    this.serveAfter(this.lastAccess + delay - Date.now());
    this.serve();
  }

  /** Takes in `object`, and serves whoever waits. */
  override addFreeObject(object: T): void {
    super.addFreeObject(object);
    this.serve();
  }

  /** Gets within the bounds, and serves whoever waits. */
  override adjustForMinMax(): void {
    super.adjustForMinMax();
    this.serve();
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    global.clearTimeout(this.timer);
    this.waiting = undefined;
  }

  private serveAfter(delay: number): void {
    global.clearTimeout(this.timer);
    this.timer = global.setTimeout(() => this.onTimeout(), Math.min(delay, MAX_DELAY));
  }

  private onTimeout(): void {
    // A timer can end before the delay has passed by the clock that `Pool` reads.
    const left = this.lastAccess! + this.delay - Date.now();
    if (left > 0) this.serveAfter(left);
    this.serve();
  }

  private serve(): void {
    // Past the limit, the loop of an outer call takes over.
    if (!this.waiting?.getCount() || this.nesting >= MAX_NESTING) return;
    this.nesting++;
    try {
      for (let object; this.waiting?.getCount() && (object = this.getObject());) {
        // Replacing an unfit object may have served the last callback already.
        const callback = this.waiting.dequeue();
        if (callback) callback.call(this, object);
        else this.releaseObject(object);
      }
    } finally {
      this.nesting--;
    }
  }
}
