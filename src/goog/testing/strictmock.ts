/**
 * @fileoverview A mock that minds the order of calls.
 * @provide goog.testing.StrictMock = StrictMock
 */

import type {Promise as GoogPromise} from '../promise/promise.js';
import {assertCanWaitFor, describeCount, isMet} from './_expectation-counts.js';
import type {MockExpectation} from './_expectation.js';
import {Mock} from './mock.js';

/** Wants the recorded calls in the recorded order. */
export class StrictMock extends Mock {
  /** The calls that may still come, the next one first. */
  private $expectations_: MockExpectation[] = [];

  constructor(objectToMock: object, mockStaticMethods?: boolean, createProxy?: boolean) {
    super(objectToMock, mockStaticMethods, createProxy);
  }

  /** Forgets everything, and records again. */
  override $reset(): void {
    super.$reset();
    this.$expectations_ = [];
  }

  /** Verifies once the expected calls have come, or a wrong one has. */
  override $waitAndVerify(): GoogPromise<void> {
    assertCanWaitFor(this.$expectations_);
    const verified = super.$waitAndVerify();
    this.$wakeIfDone_();
    return verified;
  }

  /** Throws if a call was wrong or is missing. */
  override $verify(): void {
    super.$verify();
    const missing = this.$expectations_.find((expected) => !isMet(expected));
    if (missing)
      this.$throwException(describeCount('Missing a call to', missing, missing.minCalls));
    this.$expectations_ = [];
  }

  /** Puts the recorded call at the end of the line. */
  protected override $recordExpectation(): void {
    if (this.$pendingExpectation) this.$expectations_.push(this.$pendingExpectation);
  }

  /**
   * Matches a call with the next expectation, passing over those that have had enough calls.
   * @closure param {?} args
   */
  protected override $recordCall(name: string, args: any[]): any {
    const line = this.$expectations_;
    let passed: MockExpectation | undefined;
    while (line.length && !this.$verifyCall(line[0], name, args)) {
      if (!isMet(line[0])) return this.$throwCallException(name, args, line[0]);
      passed = line.shift();
    }
    if (!line.length) return this.$throwCallException(name, args, passed);
    const match = line[0];
    if (!match.maxCalls) return this.$throwCallException(name, args);
    if (++match.actualCalls === match.maxCalls) line.shift();
    this.$wakeIfDone_();
    return this.$do(match, args);
  }

  private $wakeIfDone_(): void {
    if (this.waitingForExpectations && this.$expectations_.every(isMet))
      this.waitingForExpectations.resolve(undefined);
  }
}
