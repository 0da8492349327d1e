/** @fileoverview Assertions about what is thrown. */

import {isObject} from '../../base/base.js';
import {activeCase, forgive} from './_active.js';
import {fail} from './_assert-values.js';
import {check, raiseException, withComment} from './_assertion.js';
import {JsUnitException} from './jsunitexception.js';

/** What `action` throws, in a box, since that may be undefined. */
function thrownBy(action: Function): any[] | null {
  try {
    action();
    return null;
  } catch (error) {
    return [error];
  }
}

/** A function must throw something other than a failed assertion. Gives what it threw. */
export function assertThrows(a: string | Function, b?: Function): any {
  const [comment, action] = withComment(1, arguments);
  const isCallable = typeof action === 'function';
  check(comment, isCallable, () => 'Argument passed to assertThrows is not a function');
  const thrown = thrownBy(action);
  if (!thrown) {
    raiseException(comment, 'No exception thrown from function passed to assertThrows');
  } else if (thrown[0]?.['isJsUnitException'] && activeCase()) {
    raiseException(
      comment,
      'Function passed to assertThrows caught a JsUnitException (usually from an assert or call to fail()). If this is expected, use assertThrowsJsUnitException instead.',
    );
  }
  return thrown?.[0];
}

/** A function must not throw. Gives what it returned. */
export function assertNotThrows(a: string | Function, b?: Function): any {
  const [comment, action] = withComment(1, arguments);
  const isCallable = typeof action === 'function';
  check(comment, isCallable, () => 'Argument passed to assertNotThrows is not a function');
  try {
    return action();
  } catch (error: any) {
    const summary = 'A non expected exception was thrown from function passed to assertNotThrows';
    raiseException(
      JsUnitException.generateMessage(comment, summary),
      error?.stack || String(error),
    );
  }
}

/** An assertion inside `action` must fail, with `expectedMessage` if that is given. The test goes on. */
export function assertThrowsJsUnitException(
  action: () => unknown,
  expectedMessage?: string,
): JsUnitException {
  const thrown = thrownBy(action);
  const isSpecific = expectedMessage !== undefined;
  if (!thrown)
    throw new JsUnitException(`Expected a failure${isSpecific ? `: ${expectedMessage}` : ''}`);
  const [failure] = thrown;
  forgive(failure);
  if (!failure?.['isJsUnitException']) fail(`Expected a JsUnitException, got '${failure}' instead`);
  if (isSpecific && failure.message != expectedMessage)
    fail(`Expected message [${expectedMessage}] but got [${failure.message}]`);
  return failure;
}

/**
 * A promise must reject. Gives a promise of the reason, which the test must return or await.
 * @closure param {string|IThenable} a
 * @closure param {IThenable=} b
 * @closure return {!IThenable<?>}
 */
export function assertRejects(
  a: string | PromiseLike<unknown>,
  b?: PromiseLike<unknown>,
): PromiseLike<any> {
  const [comment, promise] = withComment(1, arguments);
  const isThenable = isObject(promise) && typeof promise.then === 'function';
  check(comment, isThenable, () => 'Argument passed to assertRejects is not an IThenable');
  return promise.then(
    () => raiseException(comment, 'IThenable passed into assertRejects did not reject'),
    (reason: unknown) => reason,
  );
}
