/** @fileoverview What every assertion does: reads its optional comment, and fails. */

import {global} from '../../base/base.js';
import {activeCase} from './_active.js';
import {JsUnitException} from './jsunitexception.js';

let interceptor: ((failure: unknown) => void) | null = null;

/** Hands each failed check to `handler`, for a test case that has no call to catch it from. */
export function interceptFailures(handler: ((failure: unknown) => void) | null): void {
  interceptor = handler;
}

/** Throws a `JsUnitException`. The running test fails even if something catches it. */
export function raiseException(comment: string | null, message?: string | null): void {
  const failure = new JsUnitException(comment, message);
  const testCase = activeCase();
  if (testCase) return testCase.raiseAssertionException(failure);
  console.error('Failed to save thrown exception: no test case is installed.');
  throw failure;
}

/** Fails unless `holds`. `explain` runs only when its text is needed. */
export function check(comment: string | null, holds: unknown, explain: () => string | null): void {
  // Another framework may keep count of the assertions.
  const adapter = global['Closure assert adapter'];
  try {
    if (adapter) {
      adapter['assertWithMessage'](holds, JsUnitException.generateMessage(comment, explain()));
      if (!holds) throw new Error('goog.testing assertion failed');
    }
    if (!holds) raiseException(comment, explain());
  } catch (failure) {
    if (!interceptor) throw failure;
    interceptor(failure);
  }
}

/** Gives `[comment, ...values]` for a call that must have `count` values, with or without a comment first. */
export function withComment(count: number, args: ArrayLike<unknown>): any[] {
  const given: unknown[] = Array.from(args);
  if (given.length === count) return [null, ...given];
  if (given.length !== count + 1 || typeof given[0] !== 'string') {
    raiseException(
      `Incorrect arguments passed to assert function.\nExpected ${count} argument(s) plus optional comment; got ${given.length}.`,
    );
  }
  return given;
}
