/**
 * @fileoverview Matchers that are made of others.
 * @provide goog.labs.testing.logicmatcher
 */

import type {Matcher} from './matcher.js';

const objectionsTo = (value: unknown, matchers: Matcher[]): string =>
  matchers.map((one) => (one.matches(value) ? '' : `${one.describe(value)}\n`)).join('');

/**
 * Matches what all the others match.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class AllOfMatcher {
  private readonly matchers: Matcher[];

  constructor(matchers: Matcher[]) {
    this.matchers = matchers;
  }

  /** Makes one. */
  static allOf(...matchers: Matcher[]): AllOfMatcher {
    return new AllOfMatcher(matchers);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return this.matchers.every((one) => one.matches(value));
  }

  /** Says why it does not. */
  describe(value: any): string {
    return objectionsTo(value, this.matchers);
  }
}

/**
 * Matches what at least one of the others matches.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class AnyOfMatcher {
  private readonly matchers: Matcher[];

  constructor(matchers: Matcher[]) {
    this.matchers = matchers;
  }

  /** Makes one. */
  static anyOf(...matchers: Matcher[]): AnyOfMatcher {
    return new AnyOfMatcher(matchers);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return this.matchers.some((one) => one.matches(value));
  }

  /** Says why it does not. */
  describe(value: any): string {
    return objectionsTo(value, this.matchers);
  }
}

/**
 * Matches what another does not.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class IsNotMatcher {
  private readonly opposite: Matcher;

  constructor(opposite: Matcher) {
    this.opposite = opposite;
  }

  /** Makes one. */
  static isNot(opposite: Matcher): IsNotMatcher {
    return new IsNotMatcher(opposite);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return !this.opposite.matches(value);
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `The following is false: ${this.opposite.describe(value)}`;
  }
}
