/**
 * @fileoverview An assertion that takes a matcher.
 * @provide goog.labs.testing.assertThat = assertThat
 */

import type {Matcher} from './matcher.js';
import {MatcherError} from './matchererror.js';

/** Throws a `MatcherError` unless `value` matches. `reason` starts its message. */
export function assertThat(value: unknown, matcher: Matcher, reason?: string): void {
  if (matcher.matches(value)) return;
  throw new MatcherError(`${reason ? `${reason}: ` : ''}${matcher.describe(value)}`);
}
