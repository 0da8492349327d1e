/**
 * @fileoverview Tests what code does after a `goog.asserts` check has failed, as it would in production.
 * @provide goog.testing.safe.assertionFailure
 */

import {DEFAULT_ERROR_HANDLER, setErrorHandler} from '../asserts/asserts.js';
import {assertContains, assertEquals} from './asserts.js';

/** Gives what `action` returns. On the way, `count` checks must fail, or one, each with `text` in its message. */
export function withAssertionFailure(action: () => unknown, text?: string, count?: number): any {
  let failures = 0;
  setErrorHandler(({message}) => {
    if (text) assertContains(text, message);
    failures++;
  });
  try {
    const result = action();
    assertEquals('The number of failed assertions', count || 1, failures);
    return result;
  } finally {
    setErrorHandler(DEFAULT_ERROR_HANDLER);
  }
}
