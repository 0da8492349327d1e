/**
 * @fileoverview What a failed assertion throws.
 * @provide goog.testing.JsUnitException = JsUnitException
 */

import {global} from '../../base/base.js';
import * as stacktrace from './stacktrace.js';

/** A failed assertion. */
export class JsUnitException extends Error {
  /** True, also for one from another frame's copy of the library. */
  isJsUnitException: boolean;
  /** The stack, in the format of `goog.testing.stacktrace`. */
  stackTrace: string;
  /** The test's own words. */
  comment: string | null;
  /** The assertion's words. */
  jsUnitMessage: string;

  constructor(comment: string | null, message?: string | null) {
    super();
    this.isJsUnitException = true;
    // Test runners read it in quotes.
    (this as {[name: string]: any})['isJsUnitException'] = true;
    this.message = JsUnitException.generateMessage(comment, message);
    this.stackTrace = stacktrace.get();
    this.comment = comment || null;
    this.jsUnitMessage = message || '';
    const errors: {[name: string]: any} = global['Error'];
    if (errors['captureStackTrace']) errors['captureStackTrace'](this, JsUnitException);
    else this.stack = new Error().stack || '';
  }

  /** The comment and the message, each on its line. */
  static generateMessage(comment: string | null, message?: string | null): string {
    return [comment, message].filter(Boolean).join('\n');
  }

  /** The message. */
  override toString(): string {
    return this.message || this.jsUnitMessage;
  }
}
