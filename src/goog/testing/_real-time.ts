/** @fileoverview The clock and the timers as they were before any test replaced them. */

import {global} from '../../base/base.js';

const RealDate: any = Date;
const stopwatch: Performance | undefined = global.performance;
const cancelTimer = global.clearTimeout;

/** Call it as a plain function: a browser's refuses any other `this`. */
export const REAL_SET_TIMEOUT: (task: () => void, delay?: number) => number = global.setTimeout;

export function startRealTimer(task: () => void, delay?: number): number {
  return REAL_SET_TIMEOUT.call(global, task, delay);
}

export function stopRealTimer(id: number): void {
  cancelTimer.call(global, id);
}

/** Milliseconds, for measuring durations. */
export function realNow(): number {
  return stopwatch ? stopwatch.now() : new RealDate().getTime();
}

/** The local time of day, as `13:05:09.042`. */
export function timeStamp(): string {
  const time: Date = new RealDate();
  return `${time.toTimeString().slice(0, 8)}.${String(1000 + time.getMilliseconds()).slice(1)}`;
}
