/**
 * @fileoverview Lets a test fail where that is known to happen.
 * @provide goog.testing.ExpectedFailures = ExpectedFailures
 */

import {global} from '../../base/base.js';
import {createElement} from '../dom/dom.js';
import {TagName} from '../dom/tagname.js';
import * as log from '../log/log.js';
import {fail} from './asserts.js';
import {JsUnitException} from './jsunitexception.js';
import {TestCase} from './testcase.js';

const LOGGER = 'goog.testing.ExpectedFailures';

let panel: HTMLElement | null = null;

/** Adds a line to a box in the page's corner, which a click hides. */
function showInPage(text: string): void {
  if (!global.document?.body) return;
  if (!panel) {
    const box = (panel = createElement(TagName.PRE));
    box.style.cssText =
      'position:absolute;top:10px;right:10px;width:400px;border:1px solid;background:#fff;white-space:pre-wrap';
    box.title = 'Click to hide';
    box.addEventListener('click', () => void (box.hidden = true));
    document.body.appendChild(box);
  }
  panel.hidden = false;
  panel.appendChild(document.createTextNode(`${text}\n`));
}

const unexpectedPass = (): string =>
  `Expected a test failure in '${TestCase.currentTestName}' but the test passed.`;

/** Turns the failed assertions that a test has announced into notes. Call `handleTearDown` after each test. */
export class ExpectedFailures {
  private isExpecting = false;
  private hasFailed = false;
  private reason = '';

  /** Expects the current test to fail if `condition` holds. */
  expectFailureFor(condition: boolean, reason?: string): void {
    if (!condition) return;
    this.isExpecting = true;
    this.reason ||= reason ?? '';
  }

  /** Tells whether `error` is a failed assertion, and one is expected. */
  isExceptionExpected(error: unknown): boolean {
    return this.isExpecting && error instanceof JsUnitException;
  }

  /** Notes `error` if it is expected, and throws it if not. */
  handleException(error: any): void {
    if (!this.isExceptionExpected(error)) throw error;
    const note = `Suppressing test failure in ${TestCase.currentTestName}:${this.reason && `\n(${this.reason})`}`;
    log.info(log.getLogger(LOGGER), note, error);
    showInPage(`${note}\n${error}`);
    this.hasFailed = true;
    TestCase.invalidateAssertionException(error);
  }

  /** Calls `action` and handles what it throws. Unless `lenient`, it is a failure if the expected one does not come. */
  run(action: Function, lenient?: boolean): void {
    try {
      action();
    } catch (error) {
      this.handleException(error);
    }
    if (!lenient && this.isExpecting && !this.hasFailed) fail(unexpectedPass());
  }

  /** Warns if the expected failure did not come, and expects none from the next test. */
  handleTearDown(): void {
    if (this.isExpecting && !this.hasFailed) {
      log.warning(log.getLogger(LOGGER), unexpectedPass());
      showInPage(unexpectedPass());
    }
    this.isExpecting = this.hasFailed = false;
    this.reason = '';
  }
}
