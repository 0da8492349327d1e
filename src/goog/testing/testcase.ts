/**
 * @fileoverview A list of tests, and the running of them.
 * @provide goog.testing.TestCase = TestCase
 * @provide goog.testing.TestCase.Error
 * @provide goog.testing.TestCase.Order
 * @provide goog.testing.TestCase.Result
 * @provide goog.testing.TestCase.Test
 */

import {global} from '../../base/base.js';
import {normalizeErrorObject} from '../debug/debug.js';
import {hasOwn, setOwn} from '../object/_own.js';
import {Promise as GoogPromise} from '../promise/promise.js';
import {forgive, installedCase, setInitializedCase} from './_active.js';
import {discover, shuffle, testsAskedFor} from './_discover.js';
import {realNow, startRealTimer, stopRealTimer, timeStamp} from './_real-time.js';
import {Result} from './_result.js';
import {callTestCode, drive, type Wait} from './_steps.js';
import {hooksOf, Test, TestError, tidyStack} from './_test-entry.js';
import {CspViolationObserver} from './cspviolationobserver.js';
import {JsUnitException} from './jsunitexception.js';

export {Result} from './_result.js';
export {Test, TestError as Error} from './_test-entry.js';

/** The order in which tests run. */
export enum Order {
  NATURAL = 'natural',
  RANDOM = 'random',
  SORTED = 'sorted',
}

/** A failure, as `getTestResults` gives it. */
export type IResult = {'source': string; 'message': string; 'stacktrace': string};

const CSP_HEADING = 'One or more Content Security Policy violations occurred';

/** Runs tests one after another, each between `setUp` and `tearDown`. Any of them may return a promise. */
export class TestCase {
  /** After this many milliseconds of tests, the browser gets a turn. */
  static maxRunTime: number = 200;
  /** The name of the test that is running. */
  static currentTestName: string | null = null;
  /** False: Internet Explorer cannot run the library. */
  static readonly IS_IE: boolean = false;

  /** The order of the tests. */
  order: Order = Order.SORTED;
  /** How many milliseconds a promise from a test or a hook may take. */
  promiseTimeout = 1000;
  /** Whether a run has begun. */
  started!: boolean;
  /** Whether a run is under way. */
  running!: boolean;
  /** What `setUpPage` threw. It fails every test. */
  protected exceptionBeforeTest: unknown = undefined;
  /** The result of the current or last run. */
  protected result_: Result;
  private name_: string;
  private tests_: Test[] = [];
  private curTest_: Test | null = null;
  private testsToRun_: {[nameOrIndex: string]: boolean} | null = null;
  private shouldAutoDiscoverTests_ = true;
  /** The assertions that failed in the current call, whether or not something caught them. */
  private thrownAssertionExceptions_: unknown[] = [];
  private position = 0;
  private runsSoFar = 0;
  private startTime = 0;
  private batchTime = 0;
  private usesNativePromise = false;
  private ignoresEarlyViolations = false;
  private onTestDone: ((test: Test, errors: string[]) => void) | null = null;
  private onCompleted: Function[] = [];
  private readonly violations = new CspViolationObserver();
  /** For each suite, a function that repeats what its `shouldRunTests` did. */
  private readonly consents = new Map<object, () => unknown>();

  constructor(name?: string) {
    this.name_ = name || 'Untitled Test Case';
    this.result_ = new Result(this);
  }

  /** The objects in which global tests are looked for. */
  static getGlobals(prefix?: string): object[] {
    return [global];
  }

  /** The test case that is running, or is about to. */
  static getActiveTestCase(): TestCase | null {
    const testCase: any = installedCase();
    return testCase;
  }

  /** Tells the active test case that a failed assertion was expected. */
  static invalidateAssertionException(failure: JsUnitException): void {
    forgive(failure);
  }

  /** Milliseconds by a clock that no test can mock. */
  static now(): number {
    return realNow();
  }

  /** Finds and orders the tests of `testCase`, and makes it the active one. */
  static initializeTestCase(
    testCase: TestCase,
    onTestDone?: (test: Test, errors: string[]) => void,
  ): void {
    if (onTestDone) testCase.setTestDoneCallback(onTestDone);
    if (testCase.shouldAutoDiscoverTests_) testCase.autoDiscoverTests();
    else testCase.orderTests_();
    if (global.location) testCase.setTestsToRun(testsAskedFor(global.location.href));
    setInitializedCase(testCase);
  }

  /** Initializes `testCase`, and gives it to `G_testRunner`. */
  static initializeTestRunner(
    testCase: TestCase,
    onTestDone?: (test: Test, errors: string[]) => void,
  ): void {
    TestCase.initializeTestCase(testCase, onTestDone);
    if (!global['G_testRunner'])
      throw new Error('G_testRunner is undefined. Please ensure goog.testing.jsunit is included.');
    global['G_testRunner']['initialize'](testCase);
  }

  /** Its name in reports. */
  getName(): string {
    return this.name_;
  }

  /** Adds a test, which must be before the run. */
  add(test: Test): void {
    if (this.started)
      throw new Error(`Tests cannot be added after execute() has been called. Test: ${test.name}`);
    this.tests_.push(test);
  }

  /** Makes a test and adds it. Its `this` is `scope`, or else the test case. */
  addNewTest(name: string, ref: () => any, scope?: object | null, objChain?: object[]): void {
    this.add(this.createTest(name, ref, scope || this, objChain));
  }

  /** All the tests. */
  getTests(): Test[] {
    return this.tests_;
  }

  /** How many tests there are. */
  getCount(): number {
    return this.tests_.length;
  }

  /** How many tests `setTestsToRun` named; 0 if it named none. */
  getActuallyRunCount(): number {
    return Object.keys(this.testsToRun_ ?? {}).length;
  }

  /** Sets the order. It takes effect when the test case is initialized. */
  setOrder(order: Order): void {
    this.order = order;
  }

  /** Runs only the tests whose name or index is a key; with null, all. */
  setTestsToRun(tests: {[nameOrIndex: string]: boolean} | null): void {
    this.testsToRun_ = tests;
  }

  /** How the names of tests start. */
  getAutoDiscoveryPrefix(): string {
    return 'test';
  }

  /** The objects in which global tests are looked for. */
  getGlobals(prefix?: string): object[] {
    return TestCase.getGlobals(prefix);
  }

  /** Takes the hooks from the globals. */
  autoDiscoverLifecycle(): void {
    this.setLifecycleObj(global);
  }

  /** Takes the hooks and the tests from the globals. */
  autoDiscoverTests(): void {
    this.autoDiscoverLifecycle();
    for (const source of this.getGlobals(this.getAutoDiscoveryPrefix())) this.addTestsOf(source);
    this.orderTests_();
  }

  /** Takes `setUp` and the other hooks from `suite`. */
  setLifecycleObj(suite: object): void {
    const hook = (name: string): any => hooksOf([suite], (owner) => owner[name])[0];
    const {setUp, tearDown, setUpPage, tearDownPage, runTests, shouldRunTests} = this;
    this.setUp = hook('setUp') ?? setUp;
    this.tearDown = hook('tearDown') ?? tearDown;
    this.setUpPage = hook('setUpPage') ?? setUpPage;
    this.tearDownPage = hook('tearDownPage') ?? tearDownPage;
    this.runTests = hook('runTests') ?? runTests;
    this.shouldRunTests = hook('shouldRunTests') ?? shouldRunTests;
  }

  /** Takes the hooks and the tests from `suite`, in place of the globals. */
  setTestObj(suite: object): void {
    if (this.tests_.length) {
      const old = this.tests_.map(({name}) => name).join('\n');
      const added = Object.keys(suite).filter((name) => name.startsWith('test'));
      throw new Error(
        `Test methods have already been configured.\nTests previously found:\n${old}\nNew tests found:\n${added.join('\n')}`,
      );
    }
    this.shouldAutoDiscoverTests_ = false;
    const [getName] = hooksOf([suite], (owner) => owner['getTestName']);
    if (getName) this.name_ = getName();
    this.setLifecycleObj(suite);
    this.addTestsOf(suite);
  }

  /** A hook: false skips every test. */
  shouldRunTests(): boolean {
    return true;
  }

  /** A hook that runs before the first test. */
  setUpPage(): any {}

  /** A hook that runs after the last test. */
  tearDownPage(): any {}

  /** A hook that runs before each test. */
  setUp(): any {}

  /** A hook that runs after each test, even one that failed. */
  tearDown(): any {}

  /** Calls `callback` when the next run ends. */
  addCompletedCallback(callback: Function): void {
    this.onCompleted.push(callback);
  }

  /** Calls `callback` after each test, with its failures. */
  setTestDoneCallback(callback: (test: Test, errors: string[]) => void): void {
    this.onTestDone = callback;
  }

  /** Waits through native promises, which a mock clock does not hold back. */
  useNativePromise(): void {
    this.usesNativePromise = true;
  }

  /** Waits through `goog.Promise`, as it does by default. */
  useGoogPromise(): void {
    this.usesNativePromise = false;
  }

  /** Lets the tests run although the page broke its Content Security Policy while it loaded. */
  ignoreStartupCspViolations(): void {
    this.ignoresEarlyViolations = true;
  }

  /** With false, the current test may break the page's Content Security Policy. */
  observeCspViolations(enable: boolean): void {
    this.violations.setEnabled(enable);
  }

  /** Runs `setUpPage`, then `execute`. */
  runTests(): void {
    drive(this.setUpPageThen(() => this.execute()));
  }

  /**
   * Runs everything, and gives a promise of the result. That resolves even if tests fail.
   * @closure return {?}
   */
  runTestsReturningPromise(): PromiseLike<Result> {
    return this.newPromise((resolve) => {
      const finish = () => resolve(this.result_);
      const runAll = () => {
        if (this.begin()) this.startTests(finish);
        else finish();
      };
      drive(this.setUpPageThen(runAll));
    });
  }

  /** Starts a run, without `setUpPage`. */
  execute(): void {
    if (this.begin()) this.cycleTests();
  }

  /** Runs the tests that are left. */
  cycleTests(): void {
    this.startTests(() => {});
  }

  /** Moves on to the next test to run, and gives it. */
  next(): Test | null {
    const chosen = this.testsToRun_;
    while (this.position < this.tests_.length) {
      const at = this.position++;
      const test = this.tests_[at];
      if (!chosen || (hasOwn(chosen, test.name) && chosen[test.name]) || chosen[String(at)])
        return test;
    }
    return null;
  }

  /** Goes back to the first test, with an empty result. */
  reset(): void {
    this.position = 0;
    this.result_ = new Result(this);
  }

  /** Ends the run: calls `tearDownPage`, completes the result and calls back. */
  finalize(): void {
    this.saveMessage('Done');
    try {
      this.tearDownPage();
    } catch (error) {
      // The runner listens there.
      const onError: any = global.onerror;
      if (onError) onError(String(error), global.location?.href, 0, 0, error);
      else this.recordError('tearDownPage', error);
    }
    const result = this.result_;
    this.running = false;
    this.runsSoFar++;
    result.runTime = this.now() - this.startTime;
    result.numFilesLoaded = global.document?.querySelectorAll('script[src]').length ?? 0;
    result.complete = true;
    this.log(result.getSummary());
    this.log(result.isSuccess() ? 'Tests complete' : 'Tests Failed');
    for (const callback of this.onCompleted.splice(0)) callback();
    this.groupLogsEnd();
    this.violations.stop();
  }

  /** Adds a line to the verbose report. */
  saveMessage(message: string): void {
    this.result_.messages.push(`${timeStamp()}  ${message}`);
  }

  /** Tells whether the page is a frame of a `MultiTestRunner`. */
  isInsideMultiTestRunner(): boolean {
    const top: any = global['top'];
    return top?.['_allTests'] !== undefined;
  }

  /** Tells whether `log` writes. The global `skipClosureTestProgress` turns it off. */
  shouldLogTestProgress(): boolean {
    return !global['skipClosureTestProgress'] && !this.isInsideMultiTestRunner();
  }

  /** Writes to the console. */
  log(value: unknown): void {
    if (!this.shouldLogTestProgress()) return;
    if (typeof value === 'string') global.console?.log(`${timeStamp()} : ${value}`);
    else global.console?.log((value instanceof Error && value.stack) || value);
  }

  /** Opens a group in the console. */
  groupLogsStart(): void {
    if (!this.isInsideMultiTestRunner())
      global.console?.group?.(`Test #${this.runsSoFar + 1}: ${this.name_}`);
  }

  /** Closes that group. */
  groupLogsEnd(): void {
    if (!this.isInsideMultiTestRunner()) global.console?.groupEnd?.();
  }

  /** Tells whether the run has ended with no failure. */
  isSuccess(): boolean {
    return this.result_.isSuccess();
  }

  /** The verdict and the summary, then the failures or, if `verbose`, the whole log. */
  getReport(verbose?: boolean): string {
    const result = this.result_;
    const verdict = !result.runCount ? 'NO TESTS RUN' : result.isSuccess() ? 'PASSED' : 'FAILED';
    const lines = [`${this.name_} [${this.running ? 'RUNNING' : verdict}]`];
    if (global.location) lines.push(global.location.href.replace(/^\w+:\/\//, ''));
    lines.push(result.getSummary());
    if (verbose) lines.push('.', result.messages.join('\n'));
    else if (!result.isSuccess()) lines.push(result.errors.join('\n'));
    return `${lines.join('\n')}\n `;
  }

  /** The result of the current or last run. */
  getResult(): Result {
    return this.result_;
  }

  /** How many milliseconds the run took. */
  getRunTime(): number {
    return this.result_.runTime;
  }

  /** How many script files the page has. */
  getNumFilesLoaded(): number {
    return this.result_.numFilesLoaded;
  }

  /** The failures of each test that has ended, as plain data. */
  getTestResults(): {[name: string]: IResult[]} {
    const {resultsByName} = this.result_;
    const plain: {[name: string]: IResult[]} = {};
    const toPlain = (error: TestError): IResult => ({
      'source': error.source,
      'message': error.message,
      'stacktrace': error.stack || '',
    });
    for (const name of Object.keys(resultsByName))
      setOwn(plain, name, resultsByName[name].map(toPlain));
    return plain;
  }

  /** Fails the current test, and lets it go on. */
  recordTestError(error: unknown): void {
    this.recordError(this.curTest_ ? this.curTest_.name : '<No active test>', error);
  }

  /** Throws `failure`, and fails the current test even if something catches it. */
  raiseAssertionException(failure: JsUnitException): void {
    this.thrownAssertionExceptions_.push(failure);
    throw failure;
  }

  /** Takes back a `raiseAssertionException`. */
  invalidateAssertionException(failure: JsUnitException): void {
    const at = this.thrownAssertionExceptions_.indexOf(failure);
    if (at >= 0) this.thrownAssertionExceptions_.splice(at, 1);
  }

  /** Logs `error` without failing the test, and gives it in the form that results keep. */
  logError(name: string, error?: unknown): TestError {
    if (error) this.log(error);
    const {message, stack} = normalizeErrorObject(error);
    const entry = new TestError(name, message, tidyStack(stack, message));
    this.saveMessage(entry.toString());
    return entry;
  }

  /** The test that is running. */
  protected getCurrentTest(): Test | null {
    return this.curTest_;
  }

  /** Replaces the tests. */
  protected setTests(tests: Test[]): void {
    this.tests_ = tests;
  }

  /** Makes the object for a test. */
  protected createTest(
    name: string,
    ref: () => any,
    scope?: object | null,
    objChain?: object[],
  ): Test {
    return new Test(name, ref, scope, objChain);
  }

  /** When the browser last had a turn. */
  protected getBatchTime(): number {
    return this.batchTime;
  }

  /** Says when the browser last had a turn. */
  protected setBatchTime(time: number): void {
    this.batchTime = time;
  }

  /** A `setTimeout` that no test can mock. */
  protected timeout(task: Function, delay: number): number {
    return startRealTimer(() => task(), delay);
  }

  /** Cancels a `timeout`. */
  protected clearTimeout(id: number): void {
    stopRealTimer(id);
  }

  /** Milliseconds by a clock that no test can mock. */
  protected now(): number {
    return TestCase.now();
  }

  /** Fails `test` if `setUpPage` failed, and tells whether it did. */
  protected maybeFailTestEarly(test: Test): boolean {
    if (!this.exceptionBeforeTest) return false;
    test.name = `setUpPage for ${test.name}`;
    this.recordError(test.name, this.exceptionBeforeTest);
    return true;
  }

  /** Counts `error` against a test. A failed assertion counts once. */
  protected recordError(testName: string, error?: any): void {
    if (error?.['isJsUnitException']) {
      if (error['loggedJsUnitException']) return;
      error['loggedJsUnitException'] = true;
    }
    const entry = this.logError(testName, error);
    this.result_.errors.push(entry);
    this.failuresOf(testName).push(entry);
  }

  /** Announces that `test` passed. */
  protected doSuccess(test: Test): void {
    this.result_.successCount++;
    this.announce(test, 'PASSED');
  }

  /** Announces that `test` was skipped. */
  protected doSkipped(test: Test): void {
    this.result_.skipCount++;
    this.announce(test, 'SKIPPED');
  }

  /** Announces that `test` failed. */
  protected doError(test: Test): void {
    this.announce(test, 'FAILED');
  }

  private failuresOf(name: string): TestError[] {
    const {resultsByName} = this.result_;
    return hasOwn(resultsByName, name) ? resultsByName[name] : setOwn(resultsByName, name, []);
  }

  private announce(test: Test, verdict: string): void {
    const failures = this.failuresOf(test.name);
    this.saveMessage(`${test.name} : ${verdict}`);
    this.log(`${test.name} : ${verdict}`);
    test.stopped();
    if (this.onTestDone) this.onTestDone(test, verdict === 'FAILED' ? failures.map(String) : []);
  }

  private addTestsOf(suite: object): void {
    discover(suite, this.getAutoDiscoveryPrefix(), '', [this], (name, ref, owner, chain) =>
      this.addNewTest(name, ref, owner, chain),
    );
  }

  private orderTests_(): void {
    if (this.order === Order.RANDOM) shuffle(this.tests_);
    if (this.order === Order.SORTED)
      this.tests_.sort((a, b) => (a.name === b.name ? 0 : a.name < b.name ? -1 : 1));
  }

  private newPromise(
    start: (resolve: (value: any) => void, reject: (reason: any) => void) => void,
  ): any {
    return this.usesNativePromise ? new Promise(start) : new GoogPromise<any>(start);
  }

  /** Sets a run up, and tells whether its tests should run. */
  private begin(): boolean {
    this.started = true;
    this.reset();
    this.startTime = this.now();
    this.running = true;
    this.result_.totalCount = this.getCount();
    this.violations.start();
    if (!this.shouldRunTests()) {
      this.log('shouldRunTests() returned false, skipping these tests.');
      this.result_.testSuppressed = true;
      this.finalize();
      return false;
    }
    this.reportViolations('shouldRunTests');
    this.groupLogsStart();
    this.log(`Starting tests: ${this.name_}`);
    return true;
  }

  private startTests(then: () => void): void {
    this.saveMessage('Start');
    this.batchTime = this.now();
    if (this.running) drive(this.runEach(then));
  }

  /** @closure return {?} */
  private *setUpPageThen(then: () => void): Generator<Wait, void> {
    const early = this.ignoresEarlyViolations ? [] : CspViolationObserver.getBufferedReports();
    const thrown = yield* this.callInTurn([this.setUpPage], 'setUpPage');
    if (thrown) this.exceptionBeforeTest = thrown[0] || `setUpPage threw ${thrown[0]}`;
    if (early.length && !this.ignoresEarlyViolations) {
      const reports = CspViolationObserver.formatReports(early);
      this.exceptionBeforeTest = `${CSP_HEADING} on the page before the first test was run: ${reports}`;
    }
    then();
  }

  /** @closure return {?} */
  private *runEach(then: () => void): Generator<Wait, void> {
    while ((this.curTest_ = this.next()) && this.running) {
      const test: Test = this.curTest_;
      const isWanted = this.mayRun(test);
      if (isWanted) yield* this.runOne(test);
      if (this.failuresOf(test.name).length) this.doError(test);
      else if (isWanted) this.doSuccess(test);
      else this.doSkipped(test);
      TestCase.currentTestName = null;
      if (this.now() - this.batchTime > TestCase.maxRunTime) {
        this.saveMessage('Breaking async');
        yield (resume: () => void) => void this.timeout(resume, 0);
        this.batchTime = this.now();
      }
    }
    this.finalize();
    then();
  }

  /** Asks the suites around `test`, each of which answers once for all its tests. */
  private mayRun(test: Test): boolean {
    const suites: any[] = test.objChain.length ? test.objChain : [this];
    try {
      if (suites.every((suite) => this.consents.get(suite)?.() ?? this.askConsent(suite)))
        return true;
      this.result_.suppressedTests.push(test.name);
    } catch (error) {
      test.name = `shouldRunTests for ${test.name}`;
      this.recordError(test.name, error);
    }
    return false;
  }

  private askConsent(suite: any): boolean {
    const ask = suite.shouldRunTests ?? suite['shouldRunTests'];
    try {
      const answer = typeof ask !== 'function' || !!ask.call(suite);
      this.consents.set(suite, () => answer);
      return answer;
    } catch (error) {
      this.consents.set(suite, () => {
        throw error;
      });
      throw error;
    }
  }

  /** @closure return {?} */
  private *runOne(test: Test): Generator<Wait, void> {
    this.violations.setEnabled(true);
    test.started();
    this.result_.runCount++;
    this.log(`Running test: ${test.name}`);
    if (this.maybeFailTestEarly(test)) return;
    TestCase.currentTestName = test.name;
    let thrown = yield* this.callInTurn(test.setUps.length ? test.setUps : [this.setUp], 'setUp');
    if (!thrown) thrown = yield* this.callInTurn([test.ref.bind(test.scope)], test.name);
    if (thrown) this.recordError(test.name, thrown[0]);
    const tearDowns = test.tearDowns.length ? test.tearDowns : [this.tearDown];
    thrown = yield* this.callInTurn(tearDowns, 'tearDown');
    if (thrown) this.recordError(test.name, thrown[0]);
  }

  /**
   * Calls each function and waits for its promise, up to the first that fails. Gives what that threw, in a box.
   * @closure return {?}
   */
  private *callInTurn(
    calls: Array<() => unknown>,
    name: string,
  ): Generator<Wait, unknown[] | null> {
    for (const call of calls) {
      let thrown: unknown[] | null = null;
      let returned: any;
      this.thrownAssertionExceptions_ = [];
      try {
        this.violations.start();
        returned = callTestCode(call, this);
      } catch (error) {
        thrown = [error];
      }
      if (typeof returned?.['then'] === 'function') {
        const limited = this.withTimeLimit(returned, name);
        yield (resume: () => void) =>
          void limited.then(resume, (reason: unknown) => {
            thrown = [reason];
            resume();
          });
        this.batchTime = this.now();
      }
      this.reportViolations(name);
      thrown = this.reportSwallowed(name, thrown);
      if (thrown) return thrown;
    }
    return null;
  }

  private withTimeLimit(returned: any, name: string): any {
    const start = this.now();
    const promise: any = this.usesNativePromise
      ? Promise.resolve(returned)
      : GoogPromise.resolve(returned);
    return this.newPromise((resolve, reject) => {
      const giveUp = () =>
        reject(
          new Error(
            `Timed out while waiting for a promise returned from ${name} to resolve. Set goog.testing.TestCase.getActiveTestCase().promiseTimeout to adjust the timeout.\nElapsed time: ${this.now() - start} ms.`,
          ),
        );
      const timer = this.timeout(giveUp, this.promiseTimeout);
      const stop = () => this.clearTimeout(timer);
      promise.then(stop, stop);
      promise.then(resolve, reject);
    });
  }

  /** Records the failed assertions that something caught. Gives the call's failure, if it has one now. */
  private reportSwallowed(name: string, thrown: unknown[] | null): unknown[] | null {
    const swallowed = this.thrownAssertionExceptions_.filter((one) => one !== thrown?.[0]);
    if (!swallowed.length) return thrown;
    if (thrown) {
      const note = `${swallowed.length} additional exceptions were swallowed by the test:`;
      this.log(note);
      this.saveMessage(note);
    }
    for (const failure of swallowed) this.recordError(name, failure);
    return (
      thrown ?? [
        new JsUnitException(
          'One or more assertions were raised but not caught by the testing framework. These assertions may have been unintentionally captured by a catch block or a thenCatch resolution of a Promise.',
        ),
      ]
    );
  }

  private reportViolations(name: string): void {
    const reports = this.violations.stop();
    if (!reports.length) return;
    const message = `${CSP_HEADING} during execution of this test: ${CspViolationObserver.formatReports(reports)}`;
    if (this.started) this.recordError(name, message);
    else this.exceptionBeforeTest = message;
  }
}

TestCase.prototype.started = false;
TestCase.prototype.running = false;
