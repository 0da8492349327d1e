/**
 * @fileoverview What `assertThat` and `goog.labs.mock` judge values by.
 * @provide goog.labs.testing.Matcher = Matcher
 */

/**
 * A test of a value.
 * @closure record
 */
export class Matcher {
  /** Makes a class of matchers that has these two methods. */
  static makeMatcher(matches: Function, describe?: Function): any {
    const type = function () {};
    Object.assign(type.prototype, describe ? {matches, describe} : {matches});
    return type;
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean;
  /** @closure return {boolean} */
  matches(value: any): any {}

  /** Says why `value` does not. */
  describe(value: any, description?: string): string;
  /** @closure return {string} */
  describe(value: any, description?: string): any {}
}
