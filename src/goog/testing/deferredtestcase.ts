/**
 * @fileoverview Tests that wait for a `goog.async.Deferred`.
 * @provide goog.testing.DeferredTestCase = DeferredTestCase
 */

import type {Deferred} from '../async/deferred.js';
import {AsyncTestCase} from './asynctestcase.js';
import {TestCase} from './testcase.js';

/**
 * A test builds a chain of callbacks, and hands it to `waitForDeferred`.
 * @deprecated Return a promise from the test.
 */
export class DeferredTestCase extends AsyncTestCase {
  constructor(name?: string) {
    super(name);
  }

  /** Makes one for the page's global tests, and gives it to the runner. */
  static override createAndInstall(name?: string): DeferredTestCase {
    const testCase = new DeferredTestCase(name);
    TestCase.initializeTestRunner(testCase);
    return testCase;
  }

  /** Adds a callback that starts the time limit again, under a new name. */
  addWaitForAsync(what: string, deferred: Deferred<any>): void {
    deferred.addCallback(() => this.waitForAsync(what));
  }

  /** Takes a Deferred, or a name and a Deferred. Fires it, and waits for the end of its chain. */
  waitForDeferred(a: string | Deferred<any>, b?: Deferred<any>): void {
    if (arguments.length !== 1 && arguments.length !== 2)
      throw new Error('Invalid number of arguments');
    const deferred = b ?? (a as Deferred<any>);
    deferred.addCallbacks(this.onSuccess, this.onError, this);
    this.waitForAsync(
      (b && (a as string)) || `Waiting for deferred in ${this.getCurrentStepName()}`,
    );
    deferred.callback(true);
  }

  /** Fails the test. */
  protected onError(error: any): void {
    this.doAsyncError(error);
  }

  /** Ends the wait. */
  protected onSuccess(): void {
    this.continueTesting();
  }
}
