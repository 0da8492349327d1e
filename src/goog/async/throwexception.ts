/**
 * @fileoverview Reports an error without interrupting the caller.
 * @provide goog.async.throwException = throwException
 */

import {global} from '../../base/base.js';

/** Throws `exception` from a timer, where only the global error handler sees it. */
export function throwException(exception: unknown): void {
  global.setTimeout(() => {
    throw exception;
  }, 0);
}
