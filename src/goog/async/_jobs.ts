/** @fileoverview The queue of jobs that `goog.async.run` and `goog.Promise` share. One microtask drains it. */

import {global} from '../../base/base.js';
import {throwException} from './throwexception.js';

interface Job {
  work: Function;
  thisValue: unknown;
  later: Job | null;
}

let first: Job | null = null;
let last: Job | null = null;
let isScheduled = false;
let customScheduler: (() => void) | null = null;
/** Kept, so that a page may later replace `Promise`, even with one that is built on this queue. */
let resolved: any = null;

function inMicrotask(callback: () => void): void {
  // In quotes, or the compiler adds its polyfill to ES5 output.
  (resolved ||= global['Promise']['resolve']()).then(callback);
}

/** Runs every job, including those that are added meanwhile. */
export function runJobs(): void {
  while (first) {
    const job: Job = first;
    first = job.later;
    // A finished job that the collector has promoted must not keep all later ones alive.
    job.later = null;
    try {
      job.work.call(job.thisValue);
    } catch (error) {
      throwException(error);
    }
  }
  last = null;
  isScheduled = false;
}

/** Adds a job that calls `work` on `thisValue`. */
export function addJob(work: Function, thisValue?: unknown): void {
  if (!isScheduled) {
    if (customScheduler) customScheduler();
    else inMicrotask(runJobs);
    isScheduled = true;
  }
  const job: Job = {work, thisValue, later: null};
  if (first) last!.later = job;
  else first = job;
  last = job;
}

/** Calls `work` after the native microtasks that are waiting; under a mock clock, which cannot wait for them, at once. */
export function afterMicrotasks(work: () => void): void {
  if (customScheduler) work();
  else inMicrotask(() => addJob(work));
}

/** Sets what arranges for `runJobs` to be called. Null stands for a microtask. */
export function setScheduler(scheduler: (() => void) | null): void {
  customScheduler = scheduler;
  resolved = null;
}

/** Forgets every job. */
export function clearJobs(): void {
  first = last = null;
  isScheduled = false;
}
