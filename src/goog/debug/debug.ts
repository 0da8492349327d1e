/**
 * @fileoverview Ways to look at values, errors and stacks.
 * @provide goog.debug
 */

import {DEBUG, define} from '../../base/base.js';
import {pure} from '../reflect/_pure.js';
import {nameOfType} from './_typename.js';

export {
  catchErrors,
  CHECK_FOR_THROWN_EVENT,
  enhanceError,
  enhanceErrorWithContext,
  getStacktrace,
  getStacktraceSimple,
  normalizeErrorObject,
} from './_errors.js';
export {
  deepExpose,
  expose,
  exposeArray,
  getFunctionName,
  makeWhitespaceVisible,
} from './_expose.js';

/** @define Whether logging is compiled in. */
export const LOGGING_ENABLED: boolean = define('goog.debug.LOGGING_ENABLED', DEBUG);

/** @define Has no effect: strict code cannot walk its callers, so stacks are always the engine's. */
export const FORCE_SLOPPY_STACKS: boolean = define('goog.debug.FORCE_SLOPPY_STACKS', false);

/** Has no effect: the engine decides how deep a stack is. */
export const MAX_STACK_DEPTH: number = 50;

/** Gives the name of a class, of the class of an object, or of a primitive's type. */
export function runtimeType(value: unknown): string {
  return nameOfType(value);
}

/**
 * Gives `value` back, frozen if `goog.DEBUG` is on. The compiler drops a call whose result is unused.
 */
export function freeze<T>(value: T): T {
  return pure(() => (DEBUG ? (Object.freeze(value) as T) : value));
}
