/**
 * @fileoverview Makes a page a test page: installs `G_testRunner`, and runs the tests once the page has loaded.
 * @provide goog.testing.jsunit
 * @sideEffects
 */

import {define, exportProperty, global} from '../../base/base.js';
import {startRealTimer} from './_real-time.js';
import './asserts.js';
import {TestCase} from './testcase.js';
import {TestRunner} from './testrunner.js';

/** @define Whether the tests run when the page has loaded. */
export const AUTO_RUN_ONLOAD: boolean = define('goog.testing.jsunit.AUTO_RUN_ONLOAD', true);

/** @define The first value of `AUTO_RUN_DELAY_IN_MS`. */
export const AUTO_RUN_DELAY_IN_MS_DEFAULT: number = define(
  'goog.testing.jsunit.AUTO_RUN_DELAY_IN_MS_DEFAULT',
  0,
);

/** How long after the page has loaded the tests start. */
// eslint-disable-next-line prefer-const
export let AUTO_RUN_DELAY_IN_MS: number = AUTO_RUN_DELAY_IN_MS_DEFAULT;

/** Keeps the names that tools call from outside a compiled page. */
function publish(runner: TestRunner): void {
  exportProperty(runner, 'initialize', runner.initialize);
  exportProperty(runner, 'isInitialized', runner.isInitialized);
  exportProperty(runner, 'isFinished', runner.isFinished);
  exportProperty(runner, 'isSuccess', runner.isSuccess);
  exportProperty(runner, 'getUniqueId', runner.getUniqueId);
  exportProperty(runner, 'getReport', runner.getReport);
  exportProperty(runner, 'getRunTime', runner.getRunTime);
  exportProperty(runner, 'getNumFilesLoaded', runner.getNumFilesLoaded);
  exportProperty(runner, 'getTestResults', runner.getTestResults);
  exportProperty(runner, 'getTestResultsAsJson', runner.getTestResultsAsJson);
  exportProperty(runner, 'setStrict', runner.setStrict);
  exportProperty(runner, 'logTestFailure', runner.logTestFailure);
  global['G_testRunner'] = runner;
  global['debug'] ||= (text: string) => runner.log(text);
}

/** Takes the arguments of `window.onerror`. */
function describeError([what, url, line, column, error]: any[]): string {
  const stack = (error || what)?.stack;
  if (stack && typeof stack === 'string') return `${what}\n${stack}`;
  if (typeof what !== 'object')
    return `JS ERROR: ${what}\nURL: ${url}\nLine: ${line}${column == null ? '' : `\nColumn: ${column}`}`;
  const script: any = what?.['target'];
  return script?.tagName === 'SCRIPT'
    ? `UNKNOWN ERROR: Script ${script.src}`
    : 'UNKNOWN ERROR: No error information available.';
}

/** A page may collect the errors from before this file loaded, with a handler of its own. */
function catchErrors(runner: TestRunner): void {
  const earlier: any = global.onerror;
  const collector = global['__onerror_at_boot'];
  const report = (...args: any[]) => {
    if (earlier && earlier !== collector) earlier.apply(global, args);
    runner.logError(describeError(args));
  };
  global.onerror = report;
  if (!collector) return;
  for (const args of global['__errors_since_boot'] ?? []) report(...Array.from(args));
  global['__onerror_at_boot'] = null;
}

function runOnLoad(runner: TestRunner): void {
  const earlier: any = global.onload;
  const run = () => {
    if (!runner.initialized) {
      const testCase = new TestCase(document.title);
      TestCase.initializeTestCase(testCase);
      runner.initialize(testCase);
    }
    runner.execute();
  };
  global.onload = (event: Event | null) => {
    if (earlier) earlier(event);
    startRealTimer(run, AUTO_RUN_DELAY_IN_MS);
    global.onload = null;
  };
}

function install(): void {
  if (global['G_testRunner'] instanceof TestRunner) return;
  exportProperty(Error, 'stackTraceLimit', 50);
  const runner = new TestRunner();
  publish(runner);
  if (global['G_errorFilter']) runner.setErrorFilter(global['G_errorFilter']);
  catchErrors(runner);
  if (AUTO_RUN_ONLOAD && global.document) runOnLoad(runner);
}

install();
