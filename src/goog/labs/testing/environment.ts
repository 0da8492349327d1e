/**
 * @fileoverview Mocks, stubs and a mock clock that clean up after each test.
 * @provide goog.labs.testing.Environment = Environment
 * @sideEffects
 */

import {Console as DebugConsole} from '../../debug/console.js';
import '../../testing/jsunit.js';
import {MockClock} from '../../testing/mockclock.js';
import {MockControl} from '../../testing/mockcontrol.js';
import {PropertyReplacer} from '../../testing/propertyreplacer.js';
import type {TestCase} from '../../testing/testcase.js';
import {EnvironmentBase} from './environmentbase.js';

/** After each test, the mock clock runs on for this many seconds, so that nothing is left waiting. */
const DRAIN_SECONDS = 100;

const logs = new DebugConsole();

/** Verifies its mocks, and resets its stubs and its clock, after each test. */
export class Environment extends EnvironmentBase {
  /** Set by `withMockControl`. */
  mockControl: MockControl | null = null;
  /** Set by `withMockClock`. */
  mockClock: MockClock | null = null;
  /** Shows `goog.log`'s records in the console. */
  console: DebugConsole = logs;
  /** For stubs that last one test. */
  replacer: PropertyReplacer = new PropertyReplacer();
  private ownsMockControl = false;

  constructor() {
    super();
  }

  /** The test case that runs the environments, once there is one. */
  static override getTestCaseIfActive(): TestCase | null {
    return EnvironmentBase.getTestCaseIfActive();
  }

  /** Installs the mock clock. */
  override setUpPage(): any {
    if (this.hasMockClock()) this.mockClock!.install();
  }

  /** Uninstalls the mock clock. */
  override tearDownPage(): any {
    if (this.hasMockClock()) this.mockClock!.uninstall();
  }

  /** Runs what waits on the clock, undoes the stubs and verifies the mocks. */
  override tearDown(): any {
    const {mockClock: clock, mockControl: mocks} = this;
    if (this.hasMockClock() && clock) {
      for (let second = 0; second < DRAIN_SECONDS && clock.isSynchronous(); second++)
        clock.tick(1000);
      clock.reset();
    }
    this.replacer.reset();
    if (!mocks) return;
    try {
      mocks.$verifyAll();
      // This catches a test that recorded calls and never replayed them.
      mocks.$replayAll();
      mocks.$verifyAll();
    } finally {
      mocks.$resetAll();
      if (this.ownsMockControl) mocks.$tearDown();
    }
  }

  /** Gives it a `mockControl`. */
  withMockControl(): this {
    if (!this.ownsMockControl) this.mockControl = new MockControl();
    this.ownsMockControl = true;
    return this;
  }

  /** Gives it a `mockClock`, which by default is synchronous and installed at once. */
  withMockClock(options?: {install?: boolean; async?: boolean}): this {
    const isAsync = !!options?.async;
    if (this.hasMockClock() && this.mockClock!.isSynchronous() !== isAsync) return this;
    this.mockClock = isAsync ? MockClock.createAsyncMockClock() : new MockClock();
    if (options?.install ?? true) this.mockClock.install();
    return this;
  }

  /** Makes a strict mock. */
  mock(target: object): any {
    return this.ownMocks().createStrictMock(target);
  }

  /** Makes a loose mock. */
  looseMock(target: object, ignoreUnexpectedCalls?: boolean): any {
    return this.ownMocks().createLooseMock(target, !!ignoreUnexpectedCalls);
  }

  /** Tells whether it has a clock that has not been disposed of. */
  protected hasMockClock(): boolean {
    return !!this.mockClock && !this.mockClock.isDisposed();
  }

  private ownMocks(): MockControl {
    if (this.ownsMockControl && this.mockControl) return this.mockControl;
    throw new Error(
      'MockControl not available on this environment. Call withMockControl if this environment is expected to contain a MockControl.',
    );
  }
}

logs.setCapturing(true);
