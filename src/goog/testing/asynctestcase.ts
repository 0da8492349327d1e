/**
 * @fileoverview Tests that say when to wait and when to go on.
 * @provide goog.testing.AsyncTestCase = AsyncTestCase
 * @provide goog.testing.AsyncTestCase.ControlBreakingException
 */

import {global} from '../../base/base.js';
import {interceptFailures} from './_assertion.js';
import './asserts.js';
import {Test, TestCase} from './testcase.js';

/** The browser's turn after `TestCase.maxRunTime`, in milliseconds. */
const BREAK = 100;

interface Step {
  label: string;
  action: () => void;
}

/** Unwinds the stack after a failure that has already been recorded. */
export class ControlBreakingException extends Error {
  /** What it turns into as a string. */
  static readonly TO_STRING: string = '[AsyncTestCase.ControlBreakingException]';

  /** True. */
  isControlBreakingException!: boolean;

  constructor(message?: string) {
    super();
    this.message = message || '';
  }

  /** The mark by which `window.onerror` knows it. */
  override toString(): string {
    return ControlBreakingException.TO_STRING;
  }
}
ControlBreakingException.prototype.isControlBreakingException = true;

const isBreak = (error: any): boolean => error instanceof ControlBreakingException;

/**
 * A test or a hook calls `waitForAsync`, and the next one starts after `continueTesting`.
 * @deprecated Return a promise from the test.
 */
export class AsyncTestCase extends TestCase {
  /** How many milliseconds a wait may last; 0 for ever. */
  stepTimeout!: number;
  /** How many milliseconds a failed test gets to finish what it started. */
  timeToSleepAfterFailure!: number;
  /** The test that is running. */
  protected activeTest: Test | null = null;
  private steps: Step[] = [];
  private stepName = '';
  private isWaiting = false;
  private isRecovering = false;
  private isStepping = false;
  private needsTearDown = false;
  private signalsWanted = 0;
  private signalsSeen = 0;
  private deadline = 0;
  private logsSteps = false;
  private unhook: (() => void) | null = null;

  constructor(name?: string) {
    super(name);
  }

  /** Makes one for the page's global tests, and gives it to the runner. */
  static createAndInstall(name?: string): AsyncTestCase {
    const testCase = new AsyncTestCase(name);
    TestCase.initializeTestRunner(testCase);
    return testCase;
  }

  /** Holds the next step back until `continueTesting`. A failure names `what` was awaited. */
  waitForAsync(what?: string): void {
    this.isWaiting = true;
    this.stepName = what || this.stepName;
    this.clearDeadline();
    if (this.stepTimeout <= 0) return;
    const giveUp = () =>
      this.failHere('Timed out while waiting for continueTesting() to be called.');
    this.deadline = this.timeout(giveUp, this.stepTimeout);
  }

  /** Ends the wait. */
  continueTesting(): void {
    const missing = this.signalsWanted - this.signalsSeen;
    if (missing > 0) throw new Error(`Still waiting for ${missing} signals.`);
    this.endWait();
  }

  /** Holds the next step back until `signal` has been called that many more times. */
  waitForSignals(times: number, what?: string): void {
    this.signalsWanted += times;
    if (this.signalsSeen < this.signalsWanted) this.waitForAsync(what);
  }

  /** Counts one signal. */
  signal(): void {
    if (++this.signalsSeen === this.signalsWanted) this.endWait();
  }

  /** Fails the current test from a callback. It always throws, so that the callback stops. */
  doAsyncError(error?: any): void {
    if (isBreak(error)) throw error;
    this.clearDeadline();
    if (this.activeTest) {
      const step = new Test(`${this.activeTest.name} [${this.stepName}]`, null);
      this.recordError(step.name, error);
      this.doError(step);
    } else {
      this.exceptionBeforeTest = error || `setUpPage threw ${error}`;
    }
    if (!this.isRecovering) this.timeout(() => this.recover(), this.timeToSleepAfterFailure);
    this.isRecovering = true;
    throw new ControlBreakingException(typeof error === 'string' ? error : error?.message);
  }

  /** Runs `setUpPage` and the tests. */
  override runTests(): void {
    this.hookErrors();
    TestCase.currentTestName = null;
    // A failed `setUpPage` is followed by `tearDown` too.
    this.needsTearDown = true;
    this.steps = [
      {label: 'setUpPage', action: () => this.setUpPage()},
      {label: 'TestCase.execute', action: () => this.execute()},
    ];
    this.advance();
  }

  /** Runs the tests that are left. */
  override cycleTests(): void {
    this.saveMessage('Start');
    this.steps = [this.nextTestStep()];
    this.advance();
  }

  /** Ends the run, and gives the error handlers back. */
  override finalize(): void {
    this.unhook?.();
    this.unhook = null;
    this.steps = [];
    super.finalize();
  }

  /** Logs each step. */
  enableDebugLogging(): void {
    this.logsSteps = true;
  }

  /** The name of the step that is running or waiting. */
  protected getCurrentStepName(): string {
    return this.stepName;
  }

  /** Catches what callbacks throw, which no `try` here can see. */
  private hookErrors(): void {
    if (this.unhook) return;
    const earlier = global.onerror;
    interceptFailures((failure) => this.doAsyncError(failure));
    global.onerror = (
      message: any,
      url?: string,
      line?: number,
      column?: number,
      error?: Error,
    ) => {
      if (isBreak(error) || String(message).includes(ControlBreakingException.TO_STRING))
        return true;
      this.failHere(`${message}\nURL: ${url}\nLine: ${line}`);
      return false;
    };
    this.unhook = () => {
      global.onerror = earlier;
      interceptFailures(null);
    };
  }

  /** `doAsyncError`, where there is no stack to unwind. */
  private failHere(error: unknown): void {
    try {
      this.doAsyncError(error);
    } catch (thrown) {
      if (!isBreak(thrown)) throw thrown;
    }
  }

  private clearDeadline(): void {
    if (this.deadline) this.clearTimeout(this.deadline);
    this.deadline = 0;
  }

  private endWait(): void {
    if (!this.isWaiting) return;
    this.isWaiting = false;
    this.clearDeadline();
    this.timeout(() => this.advance(), 0);
  }

  /** Drops what is left of the failed test, but for its `tearDown`. */
  private recover(): void {
    this.isRecovering = this.isWaiting = false;
    this.clearDeadline();
    if (this.activeTest) this.steps = [this.tearDownStep(), this.nextTestStep()];
    else this.steps.unshift(this.tearDownStep());
    this.advance();
  }

  private tearDownOnce(): void {
    if (!this.needsTearDown) return;
    this.needsTearDown = false;
    this.tearDown();
  }

  private tearDownStep(): Step {
    return {label: 'tearDown', action: () => this.tearDownOnce()};
  }

  private nextTestStep(): Step {
    return {label: 'doIteration', action: () => this.startNextTest()};
  }

  private startNextTest(): void {
    const test = (this.activeTest = this.next());
    this.signalsWanted = this.signalsSeen = 0;
    TestCase.currentTestName = test && test.name;
    if (!test || !this.running) return this.finalize();
    this.result_.runCount++;
    this.steps = [this.nextTestStep()];
    if (this.maybeFailTestEarly(test)) return;
    this.log(`Running test: ${test.name}`);
    this.needsTearDown = true;
    test.started();
    this.steps.unshift(
      {label: 'setUp', action: () => this.setUp()},
      {label: test.name, action: () => test.execute()},
      this.tearDownStep(),
      {label: 'doNext', action: () => this.doSuccess(test)},
    );
  }

  private advance(): void {
    if (this.isStepping) return;
    this.isStepping = true;
    this.setBatchTime(this.now());
    while (this.steps.length && !this.isWaiting && !this.isRecovering) {
      if (this.now() - this.getBatchTime() > TestCase.maxRunTime) {
        this.saveMessage('Breaking async');
        this.timeout(() => this.advance(), BREAK);
        break;
      }
      const {label, action} = this.steps.shift()!;
      this.stepName = label;
      if (this.logsSteps) this.log(`AsyncTestCase - Performing step: ${label}`);
      try {
        action();
      } catch (error) {
        this.failHere(error);
      }
    }
    this.isStepping = false;
  }
}

AsyncTestCase.prototype.stepTimeout = 1000;
AsyncTestCase.prototype.timeToSleepAfterFailure = 500;
