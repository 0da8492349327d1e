/**
 * @fileoverview Runs a callback in a task of its own, without the minimum delay of nested timers.
 * @provide goog.async.nextTick = nextTick
 */

import {global} from '../../base/base.js';
import * as entryPointRegistry from '../debug/entrypointregistry.js';

/** The members of `nextTick`. The bundle keeps the names that a type declares. */
type Members = {nextTickImpl?: (task: () => void) => void};

let protect: Function | null = null;
entryPointRegistry.register((transform) => {
  protect = transform;
});

function createScheduler(): (task: () => void) => void {
  if (!global.MessageChannel) return (task) => void global.setTimeout(task, 0);
  const channel = new global.MessageChannel();
  const waiting: {[ticket: number]: () => void} = {};
  let posted = 0;
  let received = 0;
  channel.port1.onmessage = () => {
    const task = waiting[received];
    delete waiting[received++];
    task();
  };
  return (task) => {
    waiting[posted++] = task;
    channel.port2.postMessage(0);
  };
}

/**
 * Calls `callback` on `context` once the browser has had a turn. `setImmediate` is used wherever
 * it exists, so `useSetImmediate` changes nothing.
 * @closure param {function(this: SCOPE)} callback
 */
export function nextTick<SCOPE>(
  callback: (this: SCOPE) => unknown,
  context?: SCOPE,
  useSetImmediate?: boolean,
): void {
  let task: any = context ? callback.bind(context) : callback;
  if (protect) task = protect(task);
  if (typeof global['setImmediate'] === 'function') global['setImmediate'](task);
  else (nextTick.nextTickImpl ||= createScheduler())(task);
}

/**
 * What schedules the task where there is no `setImmediate`. A mock clock replaces it.
 * @closure type {?}
 * @closure nocollapse
 */
nextTick.nextTickImpl = undefined as Members['nextTickImpl'];
