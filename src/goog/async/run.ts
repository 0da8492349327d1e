/**
 * @fileoverview Runs callbacks, in order, as soon as the current code has finished.
 * @provide goog.async.run = run
 */

import {wrap} from '../debug/asyncstacktag.js';
import {addJob, clearJobs, runJobs, setScheduler} from './_jobs.js';
import {nextTick} from './nexttick.js';

/**
 * Calls `callback` on `context` before the browser has a turn. If it throws, later callbacks still run.
 * @closure param {function(this: THIS)} callback
 */
export function run<THIS>(callback: (this: THIS) => unknown, context?: THIS): void {
  addJob(wrap(callback, 'goog.async.run'), context);
}

/**
 * Schedules through `goog.async.nextTick` from now on, which a mock clock controls. With
 * `realSetTimeout`, the callbacks run even if nobody advances that clock.
 * @closure param {function(function())=} realSetTimeout
 */
export function forceNextTick(realSetTimeout?: (callback: () => void) => unknown): void {
  setScheduler(() => {
    nextTick(runJobs);
    if (realSetTimeout) realSetTimeout(runJobs);
  });
}

/** Undoes `forceNextTick`. */
export function resetSchedulerForTest(): void {
  setScheduler(null);
}

/** Drops the callbacks that are waiting. For tests. */
export function resetQueue(): void {
  clearJobs();
}

/** Runs the callbacks that are waiting, now. */
export function processWorkQueue(): void {
  runJobs();
}
