/**
 * @fileoverview What `assertThat` throws.
 * @provide goog.labs.testing.MatcherError = MatcherError
 */

import {Error as DebugError} from '../../debug/error.js';

/** A value did not match. */
export class MatcherError extends DebugError {
  constructor(message?: string) {
    super(message);
  }
}
