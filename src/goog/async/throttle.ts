/**
 * @fileoverview Limits how often a function is called.
 * @provide goog.async.Throttle = Throttle
 */

import {Disposable} from '../disposable/disposable.js';
import {Timer} from '../timer/timer.js';

/** Calls a function at most once in an interval. A `fire` that comes too soon is served when it ends. */
export class Throttle<T = any> extends Disposable {
  private readonly action: (args: any[]) => unknown;
  private readonly interval: number;
  /** The arguments of the call that is waiting, if one is. */
  private waiting: any[] | null = null;
  private timeout: number | null = null;
  private pauses: number = 0;

  constructor(listener: (this: T, ...args: any[]) => any, interval: number, scope?: T) {
    super();
    this.action = (args) => listener.apply((scope ?? null) as any, args);
    this.interval = interval;
  }

  /** Asks for a call with these arguments, in place of any that is waiting. */
  fire(...args: any[]): void {
    this.waiting = args;
    this.callIfAllowed();
  }

  /** Cancels the call that is waiting, and lets the next be made at once. */
  stop(): void {
    if (this.timeout) Timer.clear(this.timeout);
    this.timeout = this.waiting = null;
  }

  /** Holds back calls until as many `resume`s. */
  pause(): void {
    this.pauses++;
  }

  /** Ends one pause. */
  resume(): void {
    this.pauses--;
    this.callIfAllowed();
  }

  /** Cancels the call that is waiting. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.stop();
  }

  private callIfAllowed(): void {
    const args = this.waiting;
    if (!args || this.timeout || this.pauses) return;
    this.waiting = null;
    this.timeout = Timer.callOnce(() => {
      this.timeout = null;
      this.callIfAllowed();
    }, this.interval);
    this.action(args);
  }
}
