/**
 * @fileoverview A call that can be put off, brought forward or cancelled.
 * @provide goog.async.Delay = Delay
 */

import {Disposable} from '../disposable/disposable.js';
import {Timer} from '../timer/timer.js';

/** Calls a function once, some time after the latest `start`. */
export class Delay<THIS = any> extends Disposable {
  private action: (() => unknown) | null;
  private readonly interval: number;
  private timeout: number = 0;

  /** @param interval The usual wait, in milliseconds. */
  constructor(listener: (this: THIS) => any, interval?: number, scope?: THIS) {
    super();
    this.action = listener ? () => listener.call(scope as THIS) : null;
    this.interval = interval || 0;
  }

  /** Starts the wait, afresh if one is under way. */
  start(interval?: number): void {
    this.stop();
    this.timeout = Timer.callOnce(
      () => this.run(),
      interval === undefined ? this.interval : interval,
    );
  }

  /** Starts the wait, unless one is under way. */
  startIfNotActive(interval?: number): void {
    if (!this.isActive()) this.start(interval);
  }

  /** Cancels the wait. */
  stop(): void {
    if (this.timeout) Timer.clear(this.timeout);
    this.timeout = 0;
  }

  /** Makes the call now, and cancels the wait. */
  fire(): void {
    this.stop();
    this.run();
  }

  /** Makes the call now, if it is being waited for. */
  fireIfActive(): void {
    if (this.isActive()) this.fire();
  }

  /** Tells whether a wait is under way. */
  isActive(): boolean {
    return !!this.timeout;
  }

  /** Cancels the wait, and any call to come. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.action = null;
    this.stop();
  }

  private run(): void {
    this.timeout = 0;
    this.action?.();
  }
}
