/**
 * @fileoverview Callbacks that must be called.
 * @provide goog.testing.async.MockControl = MockControl
 */

import {assert} from '../../asserts/asserts.js';
import {Deferred} from '../../async/deferred.js';
import {deepExpose} from '../../debug/debug.js';
import {assertObjectEquals} from '../asserts.js';
import type {MockControl as BaseControl} from '../mockcontrol.js';
import {ignoreArgument} from '../mockmatchers.js';

/** Makes callbacks for which a `goog.testing.MockControl` verifies that each was called once. */
export class MockControl {
  private readonly control: BaseControl;

  constructor(mockControl: BaseControl) {
    this.control = mockControl;
  }

  /** Wraps `callback`. A failure calls it `name`. */
  createCallbackMock(
    name: string,
    callback: Function,
    self?: object | null,
  ): (...args: any[]) => any {
    if (typeof name !== 'string')
      assert(false, `name parameter ${deepExpose(name)} should be a string`);
    const mock = this.control.createFunctionMock(name);
    mock(ignoreArgument).$does((args: unknown[]) => callback.apply(self || mock, args));
    mock.$replay();
    return (...args) => mock(args);
  }

  /** Makes a callback whose arguments must be deeply equal to `expected`. */
  asyncAssertEquals(comment: string, ...expected: any[]): (...args: any[]) => any {
    const compare = (...actual: unknown[]) => assertObjectEquals(comment, expected, actual);
    return this.createCallbackMock('asyncAssertEquals', compare);
  }

  /** Calls `action`, after which `deferred` must fail. */
  assertDeferredError(deferred: Deferred<any>, action: () => unknown): void {
    deferred.addErrback(this.createCallbackMock('assertDeferredError', () => {}));
    action();
  }

  /** The two must come to deeply equal values. At least one is a Deferred. */
  assertDeferredEquals(comment: string, expected: any, actual: any): void {
    const compareWith = (value: unknown) => {
      if (actual instanceof Deferred) actual.addCallback(this.asyncAssertEquals(comment, value));
      else assertObjectEquals(comment, value, actual);
    };
    if (expected instanceof Deferred)
      expected.addCallback(this.createCallbackMock('assertDeferredEquals', compareWith));
    else if (actual instanceof Deferred) compareWith(expected);
    else throw new Error('Either expected or actual must be deferred');
  }
}
