/**
 * @fileoverview Matchers of numbers. But for `anyNumber`, it is an error to give them another type.
 * @provide goog.labs.testing.numbermatcher
 */

import {assertNumber} from '../../asserts/asserts.js';

/**
 * Matches any number, NaN included.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class AnyNumberMatcher {
  /** Makes one. */
  static anyNumber(): AnyNumberMatcher {
    return new AnyNumberMatcher();
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return typeof value === 'number';
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `<${value}> is not a number`;
  }
}

/**
 * Matches a number above a limit.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class GreaterThanMatcher {
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Makes one. */
  static greaterThan(limit: number): GreaterThanMatcher {
    return new GreaterThanMatcher(limit);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return assertNumber(value) > this.limit;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${assertNumber(value)} is not greater than ${this.limit}`;
  }
}

/**
 * Matches a number below a limit.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class LessThanMatcher {
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Makes one. */
  static lessThan(limit: number): LessThanMatcher {
    return new LessThanMatcher(limit);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return assertNumber(value) < this.limit;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${assertNumber(value)} is not less than ${this.limit}`;
  }
}

/**
 * Matches a number at or above a limit.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class GreaterThanEqualToMatcher {
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Makes one. */
  static greaterThanEqualTo(limit: number): GreaterThanEqualToMatcher {
    return new GreaterThanEqualToMatcher(limit);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return assertNumber(value) >= this.limit;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${assertNumber(value)} is not greater than equal to ${this.limit}`;
  }
}

/**
 * Matches a number at or below a limit.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class LessThanEqualToMatcher {
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Makes one. */
  static lessThanEqualTo(limit: number): LessThanEqualToMatcher {
    return new LessThanEqualToMatcher(limit);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return assertNumber(value) <= this.limit;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${assertNumber(value)} is not less than equal to ${this.limit}`;
  }
}

/**
 * Matches one number.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class EqualToMatcher {
  private readonly wanted: number;

  constructor(wanted: number) {
    this.wanted = wanted;
  }

  /** Makes one. */
  static equalTo(wanted: number): EqualToMatcher {
    return new EqualToMatcher(wanted);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return assertNumber(value) === this.wanted;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${assertNumber(value)} is not equal to ${this.wanted}`;
  }
}

/**
 * Matches a number that is less than a distance from another.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class CloseToMatcher {
  private readonly wanted: number;
  private readonly distance: number;

  constructor(wanted: number, distance: number) {
    this.wanted = wanted;
    this.distance = distance;
  }

  /** Makes one. */
  static closeTo(wanted: number, distance: number): CloseToMatcher {
    return new CloseToMatcher(wanted, distance);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return Math.abs(assertNumber(value) - this.wanted) < this.distance;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${assertNumber(value)} is not close to(${this.distance}) ${this.wanted}`;
  }
}
