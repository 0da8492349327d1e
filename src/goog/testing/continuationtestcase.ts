/**
 * @fileoverview Tests that go on in a later step, after a time, an event or a condition.
 * @provide goog.testing.ContinuationTestCase = ContinuationTestCase
 * @provide goog.testing.ContinuationTestCase.ContinuationTest
 * @provide goog.testing.ContinuationTestCase.Step
 */

import {global, now} from '../../base/base.js';
import {EventHandler} from '../events/eventhandler.js';
import {startRealTimer, stopRealTimer} from './_real-time.js';
import {fail} from './asserts.js';
import {Test, TestCase} from './testcase.js';

const DEFAULT_POLL_INTERVAL = 100;

/** A part of a test that waits until it is told to run. */
export class Step extends Test {
  private timer = 0;

  constructor(name: string, ref: () => any, scope?: object | null) {
    super(name, ref, scope);
  }

  /** Sets its one timer, on the real clock. */
  setTimeout(task: () => void, delay: number): void {
    this.clearTimeout();
    this.timer = startRealTimer(task, delay);
  }

  /** Cancels that timer. */
  clearTimeout(): void {
    if (this.timer) stopRealTimer(this.timer);
    this.timer = 0;
  }
}
Step.prototype.waiting = true;

function cancel(phase: Test[] | null): void {
  for (const step of phase?.splice(0) ?? []) if (step instanceof Step) step.clearTimeout();
}

/** A test in three phases, each a list of steps that may grow. */
export class ContinuationTest extends Test {
  private readonly phases: Test[][];
  private firstError: any = null;

  constructor(setUp: Test, test: Test, tearDown: Test) {
    super(test.name, null);
    this.phases = [[setUp], [test], [tearDown]];
  }

  /** Its first error, or null. */
  getError(): any {
    return this.firstError;
  }

  /** Keeps `error`, if it is the first. */
  setError(error: any): void {
    this.firstError ||= error;
  }

  /** The steps that are left of the first phase that has any, or null. */
  getCurrentPhase(): Test[] | null {
    return this.phases.find((phase) => phase.length > 0) ?? null;
  }

  /** Adds a step to the current phase. */
  addStep(step: Step): void {
    const phase = this.getCurrentPhase();
    if (!phase) throw new Error('Attempted to add a step to a completed test.');
    phase.push(step);
  }

  /** Drops the steps of the current phase. */
  cancelCurrentPhase(): void {
    cancel(this.getCurrentPhase());
  }

  /** Drops the steps before `tearDown`. */
  cancelTestPhase(): void {
    cancel(this.phases[0]);
    cancel(this.phases[1]);
  }
}

/**
 * While it runs, `waitForTimeout`, `waitForEvent` and `waitForCondition` are globals.
 * @deprecated Return a promise from the test.
 */
export class ContinuationTestCase extends TestCase {
  /** How many milliseconds an event or a condition is waited for. */
  static MAX_TIMEOUT: number = 1000;

  private readonly listeners = new EventHandler<any>(this);
  private current: ContinuationTest | null = null;
  private isInStep = false;

  constructor(name?: string) {
    super(name);
  }

  /** Installs the globals, and runs the tests. */
  override runTests(): void {
    global['waitForCondition'] = this.waitForCondition.bind(this);
    global['waitForEvent'] = this.waitForEvent.bind(this);
    global['waitForTimeout'] = this.waitForTimeout.bind(this);
    super.runTests();
  }

  /** Ends the run, and takes the globals away. */
  override finalize(): void {
    global['waitForCondition'] = global['waitForEvent'] = global['waitForTimeout'] = undefined;
    super.finalize();
  }

  /** Goes on with the current test, or starts the next. */
  override cycleTests(): void {
    if (!this.current) {
      const test = this.next();
      if (!test) return this.finalize();
      TestCase.currentTestName = test.name;
      this.result_.runCount++;
      this.log(`Running test: ${test.name}`);
      const setUp = new Test(test.name, this.setUp, this);
      this.current = new ContinuationTest(setUp, test, new Test(test.name, this.tearDown, this));
      this.current.started();
      this.current.setError(this.exceptionBeforeTest);
    }
    this.runReadySteps();
  }

  /** Runs `continuation` after `delay` milliseconds. */
  waitForTimeout(continuation: () => any, delay?: number): void {
    const step = this.addStep(continuation);
    step.setTimeout(() => this.release(step), delay || 0);
  }

  /** Runs `continuation` after the next such event. */
  waitForEvent(target: any, type: string, continuation: () => any): void {
    const step = this.addStep(continuation);
    const limit = ContinuationTestCase.MAX_TIMEOUT;
    step.setTimeout(() => this.expire(step, limit), limit);
    this.listeners.listenOnce(target, type, () => this.release(step));
  }

  /** Runs `continuation` once `condition` holds, which is tried every `interval` milliseconds. */
  waitForCondition(
    condition: () => unknown,
    continuation: () => any,
    interval?: number,
    maxTimeout?: number,
  ): void {
    const step = this.addStep(continuation);
    const start = now();
    const poll = () => {
      const waited = now() - start;
      if (condition()) this.release(step);
      else if (waited >= (maxTimeout || ContinuationTestCase.MAX_TIMEOUT))
        this.expire(step, waited);
      else step.setTimeout(poll, interval || DEFAULT_POLL_INTERVAL);
    };
    poll();
  }

  private addStep(continuation: () => any): Step {
    if (!this.current) throw new Error('Cannot add test steps outside of a running test.');
    const step = new Step(this.current.name, continuation, this.current.scope);
    this.current.addStep(step);
    return step;
  }

  private release(step: Step): void {
    step.clearTimeout();
    step.waiting = false;
    this.runReadySteps();
  }

  private expire(step: Step, waited: number): void {
    step.ref = () => fail(`Continuation timed out after ${waited}ms.`);
    this.listeners.removeAll();
    this.release(step);
  }

  private runReadySteps(): void {
    const test = this.current;
    if (this.isInStep || !test) return;
    for (let phase = test.getCurrentPhase(); phase; phase = test.getCurrentPhase()) {
      const step = phase.find(({waiting}) => !waiting);
      if (!step) return;
      this.isInStep = true;
      try {
        // It stays in its phase meanwhile, so that the steps it adds go there too.
        step.execute();
        phase.splice(phase.indexOf(step), 1);
      } catch (error) {
        test.setError(error || `The test threw ${error}`);
        test.cancelCurrentPhase();
        test.cancelTestPhase();
      }
      this.isInStep = false;
    }
    this.finishTest(test);
  }

  private finishTest(test: ContinuationTest): void {
    if (test.getError()) {
      this.recordError(test.name, test.getError());
      this.doError(test);
    } else {
      this.doSuccess(test);
    }
    TestCase.currentTestName = this.current = null;
    this.listeners.removeAll();
    this.timeout(() => this.cycleTests(), 0);
  }
}
