/** @fileoverview Reads the arguments of `listen`. */

import {assert} from '../asserts/asserts.js';

const ADAPTER_PROPERTY = 'closure_fn_' + ((1e6 * Math.random()) | 0);

/** Gives a function as it is, and for an object a function, always the same, that calls its `handleEvent`. */
export function wrapListener(listener: object | null): Function {
  const given: any = listener;
  if (typeof given === 'function') return given;
  assert(given, 'Listener can not be null.');
  assert(given.handleEvent, 'An object listener must have handleEvent method.');
  return (given[ADAPTER_PROPERTY] ||= (event: unknown) => given.handleEvent(event));
}

/** Tells whether a flag or an options object asks for the capture phase. */
export function isCapture(options: any): boolean {
  return !!(options && (typeof options !== 'object' || (options as EventListenerOptions).capture));
}
