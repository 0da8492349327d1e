/**
 * @fileoverview The moment from which log formatters count.
 * @provide goog.debug.RelativeTimeProvider = RelativeTimeProvider
 */

import {now} from '../../base/base.js';

let shared: RelativeTimeProvider | undefined;

/** Holds a start time, which at first is the time of its creation. */
export class RelativeTimeProvider {
  private start: number = now();

  /** Gives the provider that formatters share. */
  static getDefaultInstance(): RelativeTimeProvider {
    return (shared ??= new RelativeTimeProvider());
  }

  /** Gives the start, in milliseconds since the epoch. */
  get(): number {
    return this.start;
  }

  /** Sets the start, in milliseconds since the epoch. */
  set(start: number): void {
    this.start = start;
  }

  /** Sets the start to the present. */
  reset(): void {
    this.set(now());
  }
}
