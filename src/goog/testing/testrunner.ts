/**
 * @fileoverview What tools outside a test page ask about its tests.
 * @provide goog.testing.TestRunner = TestRunner
 */

import {global} from '../../base/base.js';
import {logElement, offerRerun, showReport} from './_report-page.js';
import {TestCase, type IResult} from './testcase.js';

/** A test may replace the global. */
const stringify = JSON.stringify;

/** Runs one test case, and keeps the errors that happened outside its tests. `G_testRunner` is one. */
export class TestRunner {
  /** The id of the element that shows the report. */
  static readonly TEST_LOG_ID: string = 'closureTestRunnerLog';

  /** The errors from outside any test. */
  errors: string[] = [];
  /** What it runs. */
  testCase: TestCase | null = null;
  /** Whether it has been given a test case. */
  initialized = false;
  private errorFilter: ((message: string) => boolean) | null = null;
  private needsTests = true;
  private pageId: string;
  private logEl_: Element | null = null;

  constructor() {
    const page = /([^/]*?)(\.html[^/]*)?$/.exec(global.location?.pathname ?? '')![1];
    this.pageId = `${Math.floor(Math.random() * 1e9)}-${page}`;
    global.addEventListener?.('pagehide', () => this.clearUniqueId());
  }

  /** The page's query. */
  getSearchString(): string {
    return global.location?.search ?? '';
  }

  /** An id that changes when the page reloads. */
  getUniqueId(): string {
    return this.pageId;
  }

  /** Marks the page as left. */
  clearUniqueId(): void {
    this.pageId = 'pagehide';
  }

  /** Sets the test case, unless one is running. */
  initialize(testCase: TestCase): void {
    if (this.testCase?.running)
      throw new Error('The test runner is already waiting for a test to complete');
    this.testCase = testCase;
    this.initialized = true;
  }

  /** With false, a test case may have no tests. */
  setStrict(strict: boolean): void {
    this.needsTests = strict;
  }

  /** Tells whether a test case with no tests is an error. */
  isStrict(): boolean {
    return this.needsTests;
  }

  /** Tells whether it has been given a test case. */
  isInitialized(): boolean {
    return this.initialized;
  }

  /** Tells whether the verdict is known: the tests have ended, or there was an error outside them. */
  isFinished(): boolean {
    return this.errors.length > 0 || this.isComplete();
  }

  /** Tells whether the tests have ended. */
  isComplete(): boolean {
    return this.initialized && !!this.testCase?.started && !this.testCase.running;
  }

  /** Tells whether all tests passed, with no error outside them. */
  isSuccess(): boolean {
    return !this.hasErrors() && !!this.testCase?.isSuccess();
  }

  /** Tells whether there was an error outside the tests. */
  hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** Keeps an error from outside the tests. Once they have ended, it is only logged. */
  logError(message: string): void {
    if (this.isComplete()) this.log(`Error after test completed: ${message}`);
    else if (!this.errorFilter || this.errorFilter.call(null, message)) this.errors.push(message);
  }

  /** Logs `error` under the current test's name. */
  logTestFailure(error: Error): void {
    if (!this.testCase)
      throw new Error(
        `Test runner not initialized with a test case. Original exception: ${error.message}`,
      );
    this.testCase.logError(String(TestCase.currentTestName), error);
  }

  /** Keeps only the errors that `filter` accepts. */
  setErrorFilter(filter: (message: string) => boolean): void {
    this.errorFilter = filter;
  }

  /** The test case's report, and the errors outside it. */
  getReport(verbose?: boolean): string {
    const own = this.errors.length
      ? ['JavaScript errors detected by test runner:', ...this.errors, '\n']
      : [];
    return (this.testCase ? [this.testCase.getReport(verbose), ...own] : own).join('\n');
  }

  /** How many milliseconds the tests took. */
  getRunTime(): number {
    return this.testCase?.getRunTime() ?? 0;
  }

  /** How many script files the page has. */
  getNumFilesLoaded(): number {
    return this.testCase?.getNumFilesLoaded() ?? 0;
  }

  /** Runs the tests, and then shows the report if there is a page. */
  execute(): void {
    const {testCase} = this;
    if (!testCase)
      throw new Error(
        'The test runner must be initialized with a test case before execute can be called.',
      );
    if (this.needsTests && !testCase.getCount()) {
      throw new Error(
        `No tests found in given test case: ${testCase.getName()}. By default, the test runner fails if a test case has no tests. To modify this behavior, see goog.testing.TestRunner's setStrict() method, or G_testRunner.setStrict()`,
      );
    }
    testCase.addCompletedCallback(() => this.onComplete(testCase.getReport(true)));
    // A subclass may have its own way to run.
    if (testCase.constructor === TestCase) testCase.runTestsReturningPromise();
    else testCase.runTests();
  }

  /** Adds lines to the report in the page. */
  writeLog(text: string): void {
    showReport((this.logEl_ ??= logElement(TestRunner.TEST_LOG_ID)), text);
  }

  /** Writes to the console, through the test case. */
  log(text: string): void {
    this.testCase?.log(text);
  }

  /** The failures of each test that has ended. */
  getTestResults(): {[name: string]: IResult[]} | null {
    return this.testCase?.getTestResults() ?? null;
  }

  /** The same as JSON, with any errors outside the tests under `globalErrors`. */
  getTestResultsAsJson(): string | null {
    const results = this.testCase?.getTestResults();
    if (!results) return null;
    if (this.hasErrors())
      results['globalErrors'] = this.errors.map((message) => ({
        'source': '',
        'message': message,
        'stacktrace': '',
      }));
    return stringify(results);
  }

  private onComplete(report: string): void {
    if (!global.document?.body) return;
    this.writeLog([report, ...this.errors].join('\n'));
    if (this.logEl_) offerRerun(this.logEl_, () => this.execute());
  }
}
