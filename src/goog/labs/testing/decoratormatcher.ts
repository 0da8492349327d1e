/**
 * @fileoverview Matchers that make a test read better.
 * @provide goog.labs.testing.decoratormatcher
 */

import type {Matcher} from './matcher.js';

/**
 * Matches every value.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class AnythingMatcher {
  /** Makes one. */
  static anything(): AnythingMatcher {
    return new AnythingMatcher();
  }

  /** Gives `matcher` back, as in `is(equalTo(5))`. */
  static is(matcher: Matcher): Matcher {
    return matcher;
  }

  /** Matches as `matcher` does, with `description` as its message. */
  static describedAs(description: string, matcher: Matcher): Matcher {
    return {matches: (value: any) => matcher.matches(value), describe: () => description};
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return true;
  }

  /** Says why it does not. */
  describe(value: any): string {
    throw new Error('AnythingMatcher should never fail!');
  }
}
