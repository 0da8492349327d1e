/**
 * @fileoverview Polls until something is so.
 * @provide goog.async.ConditionalDelay = ConditionalDelay
 */

import {now} from '../../base/base.js';
import {Disposable} from '../disposable/disposable.js';
import {Delay} from './delay.js';

/** Calls a function at intervals until it returns true, or time is up. */
export class ConditionalDelay extends Disposable {
  private readonly delay: Delay<any>;
  private interval: number = 0;
  private deadline: number = 0;
  private hasSucceeded: boolean = false;

  constructor(condition: () => boolean, scope?: object | null) {
    super();
    this.delay = new Delay(() => this.conclude(condition.call(scope)));
  }

  /**
   * Starts polling, afresh if it is under way.
   * @param interval The milliseconds before each call.
   * @param timeout When to give up: never if negative, and by default after one call.
   */
  start(interval?: number, timeout?: number): void {
    this.stop();
    const given = timeout || 0;
    const allowed = given < 0 ? Infinity : given;
    this.hasSucceeded = false;
    this.interval = Math.max(0, interval || 0);
    this.deadline = now() + allowed;
    this.waitAtMost(allowed);
  }

  /** Stops polling. Neither `onSuccess` nor `onFailure` is called. */
  stop(): void {
    this.delay.stop();
  }

  /** Tells whether a call is being waited for. */
  isActive(): boolean {
    return this.delay.isActive();
  }

  /** Tells whether the function has returned true since the latest `start`. */
  isDone(): boolean {
    return this.hasSucceeded;
  }

  /** Is called when the function returns true. Override or replace it. */
  onSuccess(): void {}

  /** Is called when time is up. Override or replace it. */
  onFailure(): void {}

  /** Stops polling. */
  protected override disposeInternal(): void {
    this.delay.dispose();
    super.disposeInternal();
  }

  private waitAtMost(milliseconds: number): void {
    this.delay.start(Math.min(milliseconds, this.interval));
  }

  private conclude(isMet: boolean): void {
    const remaining = this.deadline - now();
    if (isMet) {
      this.hasSucceeded = true;
      this.onSuccess();
    } else if (remaining > 0) this.waitAtMost(remaining);
    else this.onFailure();
  }
}
