/**
 * @fileoverview A clock that moves only when a test tells it to.
 * @provide goog.testing.MockClock = MockClock
 */

import {global} from '../../base/base.js';
import {assert, AssertionError} from '../asserts/asserts.js';
import {MAX_DELAY} from '../async/_timeouts.js';
import {nextTick} from '../async/nexttick.js';
import {forceNextTick, resetQueue, resetSchedulerForTest} from '../async/run.js';
import {Disposable} from '../disposable/disposable.js';
import {REAL_SET_TIMEOUT, startRealTimer} from './_real-time.js';
import {enqueue, type MockTimer} from './_timer-queue.js';
import {PropertyReplacer} from './propertyreplacer.js';

/** How long a chain of native promises may be, to settle between two timers. */
const MICROTASK_TURNS = 50;
const FRAME_REQUESTS = 'requestAnimationFrame webkitRequestAnimationFrame';
const FRAME_CANCELS =
  'cancelAnimationFrame cancelRequestAnimationFrame webkitCancelAnimationFrame webkitCancelRequestAnimationFrame';
const UNSETTLED = 'Promise was expected to be resolved after mock clock tick.';

async function settleMicrotasks(): Promise<void> {
  for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
}

/** Gives a function that returns or throws what `promise` has settled with by then, or else throws `ifPending`. */
function watch(promise: any, ifPending: Error): () => any {
  let outcome = (): unknown => {
    throw ifPending;
  };
  promise.then(
    (value: unknown) => void (outcome = () => value),
    (reason: unknown) => {
      outcome = () => {
        throw reason;
      };
    },
  );
  return () => outcome();
}

/** While it is installed, it stands in for the timers, animation frames, `Date.now` and `goog.now`. */
export class MockClock extends Disposable {
  /** The milliseconds from a request for an animation frame to the frame. */
  static REQUEST_ANIMATION_FRAME_TIMEOUT: number = 20;
  /** The next timer's id. It starts anywhere, so that no test comes to rely on it. */
  static nextId: number = 1 + Math.floor(Math.random() * 10000);

  private queue: MockTimer[] = [];
  private cleared = new Set<number>();
  private nowMillis_ = 0;
  private lateness = 0;
  private timersMade = 0;
  private timersFired = 0;
  private ticksSynchronously = true;
  private mocksDateNow = true;
  private stubs: PropertyReplacer | null = null;
  private realNextTick: ((task: () => void) => void) | undefined = undefined;

  constructor(autoInstall?: boolean) {
    super();
    if (autoInstall) this.install();
  }

  /** Makes a clock that leaves `goog.Promise` to the microtask queue, and so ticks only with `tickAsync`. */
  static createAsyncMockClock(): MockClock {
    const clock = new MockClock();
    clock.ticksSynchronously = false;
    return clock;
  }

  /** Takes over from the real clock. */
  install(): void {
    if (this.stubs) return;
    if (global.setTimeout !== REAL_SET_TIMEOUT)
      global.console?.warn(
        'Non default setTimeout detected. Use of multiple MockClock instances or other clock mocking should be avoided due to unspecified behavior and the resulting fragility.',
      );
    const stubs = (this.stubs = new PropertyReplacer());
    const now = () => this.getCurrentTime();
    const clear = (id: number) => {
      if (this.isTimeoutSet(id)) this.cleared.add(Number(id));
    };
    const immediate = (task: Function, ...args: unknown[]) => this.schedule(task, 0, args, false);
    const frame = (task: (time: number) => void) =>
      this.schedule(() => task?.(now()), MockClock.REQUEST_ANIMATION_FRAME_TIMEOUT, [], false);

    stubs.set(global, 'setTimeout', (task: Function, delay: unknown, ...args: unknown[]) =>
      this.schedule(task, delay, args, false),
    );
    stubs.set(global, 'setInterval', (task: Function, delay: unknown, ...args: unknown[]) =>
      this.schedule(task, delay, args, true),
    );
    stubs.set(global, 'clearTimeout', clear);
    stubs.set(global, 'clearInterval', clear);
    if (global['setImmediate'] || this.ticksSynchronously)
      stubs.set(global, 'setImmediate', immediate);
    for (const name of FRAME_REQUESTS.split(' ')) if (global[name]) stubs.set(global, name, frame);
    for (const name of FRAME_CANCELS.split(' ')) if (global[name]) stubs.set(global, name, clear);
    if (this.mocksDateNow) stubs.set(Date, 'now', now);
    if (global['goog']?.['now']) stubs.set(global['goog'], 'now', now);

    this.realNextTick = nextTick.nextTickImpl;
    nextTick.nextTickImpl = immediate;
    if (this.ticksSynchronously) forceNextTick((task) => startRealTimer(task));
    else resetSchedulerForTest();
  }

  /**
   * Leaves `Date.now` real.
   * @deprecated Code that reads the real time makes a test flaky.
   */
  unmockDateNow(): void {
    if (this.mocksDateNow) this.stubs?.restore(Date, 'now');
    this.mocksDateNow = false;
  }

  /** Gives the real clock back. It drops the callbacks of `goog.async.run`, or with `resetScheduler` gives them to the real scheduler. */
  uninstall(resetScheduler?: boolean): void {
    if (this.stubs) nextTick.nextTickImpl = this.realNextTick;
    this.stubs?.reset();
    this.stubs = null;
    if (!this.ticksSynchronously) return;
    if (resetScheduler) resetSchedulerForTest();
    else resetQueue();
  }

  /** Goes back to time 0 with no timers. The callbacks of `goog.async.run` go too, unless `retainAsyncQueue`. */
  reset(retainAsyncQueue?: boolean): void {
    this.queue = [];
    this.cleared.clear();
    this.nowMillis_ = this.lateness = this.timersMade = this.timersFired = 0;
    if (this.ticksSynchronously && !retainAsyncQueue) resetQueue();
  }

  /** Makes every timer fire this many milliseconds late. */
  setTimeoutDelay(delay: number): void {
    this.lateness = delay;
  }

  /** How late timers fire. */
  getTimeoutDelay(): number {
    return this.lateness;
  }

  /** Moves on by `millis`, or by 1, and fires the timers on the way. Gives the new time. */
  tick(millis?: number): number {
    assert(
      this.ticksSynchronously,
      'Async MockClock does not support tick. Use tickAsync() instead.',
    );
    const end = this.timeAfter(millis);
    while (this.fireNext(end)) continue;
    this.nowMillis_ = Math.max(this.nowMillis_, end);
    return end;
  }

  /**
   * Ticks, and returns or throws what a `goog.Promise` has then settled with.
   * @deprecated Use an async clock, and `tickAsyncMustSettlePromise`.
   * @closure param {?} promise
   */
  tickPromise<T>(promise: PromiseLike<T>, millis?: number): T {
    assert(this.ticksSynchronously, 'Async MockClock does not support tickPromise.');
    const outcome = watch(promise, new Error(UNSETTLED));
    this.tick(millis);
    return outcome();
  }

  /** Like `tick`, but native promises settle before each timer and after the last. */
  async tickAsync(millis?: number): Promise<number> {
    const end = this.timeAfter(millis);
    await this.fireUntil(end);
    this.nowMillis_ = Math.max(this.nowMillis_, end);
    return end;
  }

  /**
   * Ticks an async clock, and settles as `promise` has by then. It rejects if that is still pending.
   * @closure param {?} promise
   */
  async tickAsyncMustSettlePromise<T>(millis: number, promise: PromiseLike<T>): Promise<T> {
    assert(
      !this.ticksSynchronously,
      'Synchronous MockClock does not support tickAsyncMustSettlePromise.',
    );
    const outcome = watch(promise, new AssertionError(`Assertion failed: ${UNSETTLED}`, []));
    await this.tickAsync(millis);
    return outcome();
  }

  /** Jumps to `date`, as a computer that wakes up does, and only then fires what is due. */
  async doTimeWarpAsync(date: Date): Promise<void> {
    assert(date instanceof Date, 'doTimeWarpAsync() only accepts dates.  Use tickAsync() instead.');
    if (date.getTime() < this.nowMillis_)
      throw new Error(
        `Time cannot go backwards (cannot time warp from ${new Date(this.nowMillis_)} to ${date})`,
      );
    this.nowMillis_ = date.getTime();
    await this.fireUntil(this.nowMillis_);
  }

  /** How many timers have been set. */
  getTimeoutsMade(): number {
    return this.timersMade;
  }

  /** How many times a timer has fired. */
  getCallbacksTriggered(): number {
    return this.timersFired;
  }

  /** The time in milliseconds. */
  getCurrentTime(): number {
    return this.nowMillis_;
  }

  /** Tells whether a timer was set and has not been cleared. It may have fired. */
  isTimeoutSet(id: number): boolean {
    const age = MockClock.nextId - id;
    return age > 0 && age <= this.timersMade && !this.cleared.has(Number(id));
  }

  /** Tells whether `tick` can be used. */
  isSynchronous(): boolean {
    return this.ticksSynchronously;
  }

  /** Uninstalls it. */
  protected override disposeInternal(): void {
    this.uninstall();
    this.queue = [];
    super.disposeInternal();
  }

  private timeAfter(millis: number | undefined): number {
    const span = typeof millis === 'number' ? millis : 1;
    if (span < 0) throw new Error(`Time cannot go backwards (cannot tick by ${span})`);
    return this.nowMillis_ + span;
  }

  private schedule(task: Function, delay: unknown, args: unknown[], repeats: boolean): number {
    const wait = Math.max(0, Number(delay) || 0);
    if (wait > MAX_DELAY && !repeats)
      throw new Error(
        `Bad timeout value: ${wait}.  Timeouts over MAX_INT (24.8 days) cause timeouts to be fired immediately in most browsers, except for IE.`,
      );
    if (typeof task !== 'function')
      throw new TypeError(`The provided callback must be a function, not a ${typeof task}`);
    const id = MockClock.nextId++;
    // Tests rely on getting the id where the timer has no arguments of its own.
    const fire = () => void task.apply(global, args.length ? args : [id]);
    this.timersMade++;
    enqueue(this.queue, {id, dueAt: this.nowMillis_ + wait, period: repeats ? wait : null, fire});
    return id;
  }

  /** Fires the first timer that is due by `end`, and tells whether there was one. */
  private fireNext(end: number): boolean {
    const queue = this.queue;
    while (queue.length && this.cleared.has(queue[queue.length - 1].id)) queue.pop();
    if (!queue.length || !(queue[queue.length - 1].dueAt + this.lateness <= end)) return false;
    const timer = queue.pop()!;
    this.nowMillis_ = Math.max(this.nowMillis_, timer.dueAt + this.lateness);
    this.timersFired++;
    timer.fire();
    if (timer.period !== null) {
      timer.dueAt = this.nowMillis_ + timer.period;
      enqueue(this.queue, timer);
    }
    return true;
  }

  private async fireUntil(end: number): Promise<void> {
    do await settleMicrotasks();
    while (this.fireNext(end));
  }
}
