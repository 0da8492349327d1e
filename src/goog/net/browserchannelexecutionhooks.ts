/**
 * @fileoverview Lets a program wrap all that a BrowserChannel does from timers and replies.
 * @provide goog.net.browserchannelinternal.hooks
 */

import {setHookedTimeout} from './channel/_family.js';

let startHook: Function | null = null;
let endHook: Function | null = null;

/** Sets what is called when the browser hands control to a channel. */
export function setStartThreadExecutionHook(hook: Function): void {
  startHook = hook;
}

/** Sets what is called when a channel hands control back. */
export function setEndThreadExecutionHook(hook: Function): void {
  endHook = hook;
}

/** Calls the start hook. */
export function onStartExecution(): void {
  if (startHook) startHook();
}

/** Calls the end hook. */
export function onEndExecution(): void {
  if (endHook) endHook();
}

/** Like the global `setTimeout`, with `action` between the hooks. */
function setTimeoutWithHooks(action: Function, delay: number): number {
  return setHookedTimeout(action, delay, onStartExecution, onEndExecution);
}

export {setTimeoutWithHooks as setTimeout};
