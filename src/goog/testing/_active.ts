/** @fileoverview The test case that is running, for code that must not load the framework to ask. */

import {getObjectByName, global} from '../../base/base.js';
import type {JsUnitException} from './jsunitexception.js';

/** What assertions and mocks ask of a test case. */
export interface AssertionLog {
  raiseAssertionException(failure: JsUnitException): void;
  invalidateAssertionException(failure: JsUnitException): void;
}

/** What they ask of `G_testRunner`. */
interface CaseHolder {
  testCase: AssertionLog | null;
}

let initialized: AssertionLog | null = null;

export function setInitializedCase(testCase: AssertionLog): void {
  initialized = testCase;
}

/** The runner's test case, or else the one that was last initialized. */
export function installedCase(): AssertionLog | null {
  const runner: CaseHolder | undefined = global['G_testRunner'];
  return runner?.testCase || initialized;
}

/** The same, but through a stub of `TestCase.getActiveTestCase` if there is one. */
export function activeCase(): AssertionLog | null {
  const owner = getObjectByName('goog.testing.TestCase');
  return owner?.['getActiveTestCase'] ? owner['getActiveTestCase']() : installedCase();
}

/** Tells the test case that `failure` was expected. */
export function forgive(failure: JsUnitException): void {
  const testCase = activeCase();
  if (testCase) testCase.invalidateAssertionException(failure);
  else console.error('Failed to remove expected exception: no test case is installed.');
}
