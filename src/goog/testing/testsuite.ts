/**
 * @fileoverview Declares the tests of a module.
 * @provide goog.testing.testSuite = testSuite
 * @sideEffects
 */

import {global} from '../../base/base.js';
import {Environment} from '../labs/testing/environment.js';
import './jsunit.js';
import {TestCase, type Order} from './testcase.js';

let isDeclared = false;

/** Makes the `test…` methods of `suite` the page's tests, and its `setUp` and so on their hooks. */
export function testSuite(suite: object, options?: {order?: Order}): void {
  if (typeof suite === 'function')
    throw new Error(
      'testSuite should be called with an object. Did you forget to initialize a class?',
    );
  if (isDeclared) throw new Error('Only one TestSuite can be active');
  isDeclared = true;
  const testCase = Environment.getTestCaseIfActive() ?? new TestCase(global.document?.title);
  testCase.setTestObj(suite);
  const order = options?.order;
  if (order) testCase.setOrder(order);
  TestCase.initializeTestRunner(testCase);
}

/** Allows another suite. Only a test case named `testsuite_test` or `environment_test` may call it. */
export function resetForTesting(): void {
  const name = TestCase.getActiveTestCase()?.getName();
  if (name !== 'testsuite_test' && name !== 'environment_test') throw new Error(name);
  isDeclared = false;
}
