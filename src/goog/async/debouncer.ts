/**
 * @fileoverview Waits for a burst of calls to end.
 * @provide goog.async.Debouncer = Debouncer
 */

import {now} from '../../base/base.js';
import {Disposable} from '../disposable/disposable.js';
import {Timer} from '../timer/timer.js';

/** Calls a function once `fire` has not been called for an interval, with the latest arguments. */
export class Debouncer<T = any> extends Disposable {
  private readonly action: (args: any[]) => unknown;
  private readonly interval: number;
  private args: any[] = [];
  private timeout: number | null = null;
  /** When the call is due, if that is later than the timeout. Noting it is cheaper than a new timeout. */
  private putOffUntil: number | null = null;
  private pauses: number = 0;
  private isOverdue: boolean = false;

  constructor(listener: (this: T, ...args: any[]) => any, interval: number, scope?: T) {
    super();
    this.action = (args) => listener.apply((scope ?? null) as any, args);
    this.interval = interval;
  }

  /** Asks for a call with these arguments, an interval from now. */
  fire(...args: any[]): void {
    this.args = args;
    this.isOverdue = false;
    if (this.timeout) this.putOffUntil = now() + this.interval;
    else this.wait(this.interval);
  }

  /** Cancels the call. */
  stop(): void {
    if (this.timeout) Timer.clear(this.timeout);
    this.timeout = this.putOffUntil = null;
    this.isOverdue = false;
    this.args = [];
  }

  /** Holds back the call until as many `resume`s. */
  pause(): void {
    this.pauses++;
  }

  /** Ends one pause. After the last, a call that was held back is made at once. */
  resume(): void {
    if (this.pauses) this.pauses--;
    this.callIfOverdue();
  }

  /** Cancels the call. */
  protected override disposeInternal(): void {
    this.stop();
    super.disposeInternal();
  }

  private wait(milliseconds: number): void {
    this.putOffUntil = null;
    this.timeout = Timer.callOnce(() => {
      if (this.putOffUntil !== null) return this.wait(this.putOffUntil - now());
      this.timeout = null;
      this.isOverdue = true;
      this.callIfOverdue();
    }, milliseconds);
  }

  private callIfOverdue(): void {
    if (this.pauses || !this.isOverdue) return;
    this.isOverdue = false;
    this.action(this.args);
  }
}
