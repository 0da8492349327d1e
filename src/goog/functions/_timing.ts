/** @fileoverview Limits on how often a function runs. Intervals are in milliseconds. */

import {global} from '../../base/base.js';

type Action<S> = (this: S, ...args: any[]) => any;

/** A function that runs `action`, with the latest arguments, once calls have paused for `interval`. */
export function debounce<S>(
  action: Action<S>,
  interval: number,
  self?: S,
): (...args: any[]) => undefined {
  let timer = 0;
  return (...args) => {
    global.clearTimeout(timer);
    timer = global.setTimeout(() => action.apply(self as S, args), interval);
    return undefined;
  };
}

/** A function that runs `action` at once, and then at most once an interval, with the latest arguments. */
export function throttle<S>(
  action: Action<S>,
  interval: number,
  self?: S,
): (...args: any[]) => undefined {
  let isResting = false;
  let waiting: unknown[] | null = null;
  const runWaiting = (): void => {
    const args = waiting;
    waiting = null;
    isResting = !!args;
    if (!args) return;
    global.setTimeout(runWaiting, interval);
    action.apply(self as S, args);
  };
  return (...args) => {
    waiting = args;
    if (!isResting) runWaiting();
    return undefined;
  };
}

/** A function that runs `action` at once, and ignores further calls for `interval`. */
export function rateLimit<S>(
  action: Action<S>,
  interval: number,
  self?: S,
): (...args: any[]) => undefined {
  let isResting = false;
  return (...args) => {
    if (!isResting) {
      isResting = true;
      global.setTimeout(() => (isResting = false), interval);
      action.apply(self as S, args);
    }
    return undefined;
  };
}
