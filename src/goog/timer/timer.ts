/**
 * @fileoverview A repeating timer, and one-off delays.
 * @provide goog.Timer = Timer
 */

import {global, now} from '../../base/base.js';
import {MAX_DELAY} from '../async/_timeouts.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {Promise as GoogPromise} from '../promise/promise.js';

const NOT_SCHEDULED = -1;

/** Sends `TICK` repeatedly. Each wait starts when the listeners have returned, so ticks never pile up. */
export class Timer extends GoogEventTarget {
  /** The type of a timer's events. */
  static readonly TICK: string = 'tick';
  /**
   * Whose `setTimeout` and `clearTimeout` to use.
   * @closure type {{setTimeout: ?, clearTimeout: ?}}
   */
  static defaultTimerObject: {setTimeout: any; clearTimeout: any} = global;
  /** A timeout that comes before this share of the interval has passed is too early to count. */
  static intervalScale: number = 0.8;

  /** Whether the timer is running. */
  enabled!: boolean;
  private interval: number;
  private clock: any;
  private timeout: unknown;
  private waitingSince: number;

  /**
   * @param interval In milliseconds; 1 by default.
   * @param timerObject Takes the place of `defaultTimerObject`.
   */
  constructor(interval?: number, timerObject?: object | null) {
    super();
    this.interval = interval || 1;
    this.clock = timerObject || Timer.defaultTimerObject;
    this.timeout = null;
    this.waitingSince = 0;
  }

  /** Calls `listener` after `delay` milliseconds. Gives an id for `clear`, or -1 if that is too far off. */
  static callOnce<S>(
    listener: ((this: S) => any) | {handleEvent: () => any} | null,
    delay?: number,
    scope?: S,
  ): number {
    let task: any = listener;
    if (typeof task === 'function') task = scope ? task.bind(scope) : task;
    else if (typeof task?.handleEvent === 'function') task = task.handleEvent.bind(task);
    else throw new Error('Invalid listener argument');
    const wait = delay || 0;
    return wait > MAX_DELAY ? NOT_SCHEDULED : Timer.defaultTimerObject.setTimeout(task, wait);
  }

  /** Cancels a `callOnce`. */
  static clear(id: number | null): void {
    Timer.defaultTimerObject.clearTimeout(id);
  }

  /**
   * Gives a promise that resolves to `result` after `delay` milliseconds. Cancelling it clears the timeout.
   * @closure param {(RESULT|IThenable<RESULT>|Thenable)=} result
   */
  static promise<RESULT = void>(
    delay: number,
    result?: RESULT | PromiseLike<RESULT>,
  ): GoogPromise<RESULT> {
    let id: number | null = null;
    const elapsed = new GoogPromise<any>((resolve) => {
      id = Timer.callOnce(() => resolve(result), delay);
      if (id === NOT_SCHEDULED) throw new Error('Failed to schedule timer.');
    });
    return elapsed.thenCatch((reason) => {
      Timer.clear(id);
      throw reason;
    }) as any;
  }

  /** Gives the interval in milliseconds. */
  getInterval(): number {
    return this.interval;
  }

  /** Sets the interval. A wait that is under way starts again. */
  setInterval(interval: number): void {
    this.interval = interval;
    if (this.timeout) this.restart();
  }

  /** Sends one `TICK`. */
  dispatchTick(): void {
    this.dispatchEvent(Timer.TICK);
  }

  /** Starts the timer, unless it is running. */
  start(): void {
    this.enabled = true;
    if (this.timeout) return;
    this.wait(this.interval);
    this.waitingSince = now();
  }

  /** Stops the timer. */
  stop(): void {
    this.enabled = false;
    this.cancelWait();
  }

  /** Stops the timer for good. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.stop();
    this.clock = null;
  }

  private wait(delay: number): void {
    this.timeout = this.clock.setTimeout(
      () => this.onTimeout(),
      delay > MAX_DELAY ? MAX_DELAY : delay,
    );
  }

  private cancelWait(): void {
    if (this.timeout) this.clock.clearTimeout(this.timeout);
    this.timeout = null;
  }

  private restart(): void {
    const wasEnabled = this.enabled;
    this.stop();
    if (wasEnabled) this.start();
  }

  private onTimeout(): void {
    if (!this.enabled) return;
    const waited = now() - this.waitingSince;
    const share = this.interval > MAX_DELAY ? 1 : Timer.intervalScale;
    if (waited > 0 && waited < share * this.interval) {
      this.wait(this.interval - waited);
    } else {
      this.cancelWait();
      this.dispatchTick();
      if (this.enabled) this.restart();
    }
  }
}

Timer.prototype.enabled = false;
