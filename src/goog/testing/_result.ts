/** @fileoverview What came of running a test case. */

import type {TestError} from './_test-entry.js';

/** What a result asks of its test case. */
export interface Selection {
  getActuallyRunCount(): number;
}

/** The counts, failures and log of one run. */
export class Result {
  /** How many tests there are. */
  totalCount = 0;
  /** How many have started. */
  runCount = 0;
  /** How many have passed. */
  successCount = 0;
  /** How many a `shouldRunTests` turned down. */
  skipCount = 0;
  /** In milliseconds. */
  runTime = 0;
  /** How many script files the page has. */
  numFilesLoaded = 0;
  /** Whether the test case's own `shouldRunTests` turned down the whole run. */
  testSuppressed = false;
  /** The names of the tests that were skipped. */
  suppressedTests: string[] = [];
  /** The failures of each test that has ended. */
  resultsByName: {[name: string]: TestError[]} = {};
  /** All failures, in order. */
  errors: TestError[] = [];
  /** The verbose report's lines. */
  messages: string[] = [];
  /** Whether the run has ended. */
  complete = false;
  private readonly selection: Selection;

  /** @closure param {?} testCase */
  constructor(testCase: Selection) {
    this.selection = testCase;
  }

  /** Tells whether the run has ended with no failure. */
  isSuccess(): boolean {
    return this.complete && !this.errors.length;
  }

  /** The counts and times, in the words that test runners look for. */
  getSummary(): string {
    const {totalCount, runCount, successCount, skipCount, runTime} = this;
    const heading = `${runCount} of ${totalCount} tests run in ${Math.round(runTime)} ms.\n`;
    if (this.testSuppressed)
      return `${heading}Tests not run because shouldRunTests() returned false.`;
    const chosen = this.selection.getActuallyRunCount();
    const counts = [
      `${successCount} passed`,
      `${(chosen || totalCount) - successCount - skipCount} failed`,
      skipCount && `${skipCount} skipped by shouldRunTests()`,
      chosen && `${totalCount - chosen} suppressed by querystring`,
    ];
    const pace = `${Math.round(runTime / runCount)} ms/test. ${this.numFilesLoaded} files loaded.`;
    return `${heading}${counts.filter(Boolean).join(', ')}.\n${pace}`;
  }
}
