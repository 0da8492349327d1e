/**
 * @fileoverview The places where the browser calls into the program, so that a monitor can wrap them all.
 * @provide goog.debug.entryPointRegistry
 */

import {assert} from '../asserts/asserts.js';
import type {EntryPointMonitor as Monitor} from './entrypointmonitor.js';

export type {EntryPointMonitor} from './entrypointmonitor.js';

// In a program that never calls `monitorAll`, one list is only written and the other stays null,
// so the compiler drops every registration.
const installers: Array<(transform: Function) => unknown> = [];
let monitors: Monitor[] | null = null;

/**
 * Adds an entry point. Whenever a monitor comes or goes, `install` gets a function with which to transform it.
 * @closure param {function(!Function)} install
 */
export function register(
  install: (transform: <F extends Function>(entryPoint: F) => F) => unknown,
): void {
  // `push` would count as a use of the list.
  installers[installers.length] = install as any;
  if (monitors) monitors.forEach((monitor) => install(monitor.wrap.bind(monitor) as any));
}

function transformAll(transform: Function): void {
  for (let i = 0; i < installers.length; i++) installers[i](transform);
}

/** Has `monitor` wrap every entry point, present and future. */
export function monitorAll(monitor: Monitor): void {
  transformAll(monitor.wrap.bind(monitor));
  (monitors ??= []).push(monitor);
}

/** Has `monitor`, which must be the latest, unwrap every entry point. */
export function unmonitorAllIfPossible(monitor: Monitor): void {
  assert(
    monitor === monitors?.[monitors.length - 1],
    'Only the most recent monitor can be unwrapped.',
  );
  transformAll(monitor.unwrap.bind(monitor));
  monitors?.pop();
}
