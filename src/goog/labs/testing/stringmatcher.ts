/**
 * @fileoverview Matchers of strings. But for `anyString`, it is an error to give them another type.
 * @provide goog.labs.testing.stringmatcher
 */

import {assertString} from '../../asserts/asserts.js';
import {collapseWhitespace} from '../../string/string.js';

/**
 * Matches any string.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class AnyStringMatcher {
  /** Makes one. */
  static anyString(): AnyStringMatcher {
    return new AnyStringMatcher();
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return typeof value === 'string';
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `<${value}> is not a string`;
  }
}

/**
 * Matches a string that contains another.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class ContainsStringMatcher {
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Makes one. */
  static containsString(text: string): ContainsStringMatcher {
    return new ContainsStringMatcher(text);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return assertString(value).includes(this.text);
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${value} does not contain ${this.text}`;
  }

  /** How a mock's messages show it. */
  toString(): string {
    return `ContainsStringMatcher[${this.text}]`;
  }
}

/**
 * Matches a string by its end.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class EndsWithMatcher {
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Makes one. */
  static endsWith(text: string): EndsWithMatcher {
    return new EndsWithMatcher(text);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return assertString(value).endsWith(this.text);
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${value} does not end with ${this.text}`;
  }

  /** How a mock's messages show it. */
  toString(): string {
    return `EndsWithMatcher[${this.text}]`;
  }
}

/**
 * Matches a string by its start.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class StartsWithMatcher {
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Makes one. */
  static startsWith(text: string): StartsWithMatcher {
    return new StartsWithMatcher(text);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return assertString(value).startsWith(this.text);
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${value} does not start with ${this.text}`;
  }

  /** How a mock's messages show it. */
  toString(): string {
    return `StartsWithMatcher[${this.text}]`;
  }
}

/**
 * Matches one string.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class EqualsMatcher {
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Makes one. */
  static equals(text: string): EqualsMatcher {
    return new EqualsMatcher(text);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return assertString(value) === this.text;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${value} is not equal to ${this.text}`;
  }

  /** How a mock's messages show it. */
  toString(): string {
    return `EqualsMatcher[${this.text}]`;
  }
}

/**
 * Matches a string, whatever its case and the length of its runs of white space.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class EqualToIgnoringWhitespaceMatcher {
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Makes one. */
  static equalToIgnoringWhitespace(text: string): EqualToIgnoringWhitespaceMatcher {
    return new EqualToIgnoringWhitespaceMatcher(text);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    const [one, other] = [assertString(value), this.text].map(collapseWhitespace);
    return one.toLowerCase() === other.toLowerCase();
  }

  /** Says why it does not. */
  describe(value: any): string {
    const [one, other] = [assertString(value), this.text].map(collapseWhitespace);
    return `"${value}" collapses to "${one}" which is not equal(ignoring whitespace and case) to "${this.text}" which collapses to "${other}"`;
  }

  /** How a mock's messages show it. */
  toString(): string {
    return `EqualToIgnoringWhitespaceMatcher[${this.text}]`;
  }
}

/**
 * Matches a string in which a pattern is found.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class RegexMatcher {
  private readonly pattern: RegExp;

  constructor(pattern: RegExp) {
    this.pattern = pattern;
  }

  /** Makes one. */
  static matchesRegex(pattern: RegExp): RegexMatcher {
    return new RegexMatcher(pattern);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    // With the flag `g`, `test` would start where it last ended.
    return assertString(value).search(this.pattern) >= 0;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${value} does not match ${this.pattern}`;
  }

  /** How a mock's messages show it. */
  toString(): string {
    return `RegexMatcher[${this.pattern}]`;
  }
}

/**
 * Matches a string that contains each of some others, none starting before the one before it.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class StringContainsInOrderMatcher {
  private readonly parts: string[];

  constructor(parts: string[]) {
    this.parts = parts;
  }

  /** Makes one. */
  static stringContainsInOrder(parts: string[]): StringContainsInOrderMatcher {
    return new StringContainsInOrderMatcher(parts);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    const text = assertString(value);
    let at = 0;
    return this.parts.every((part) => (at = text.indexOf(part, at)) >= 0);
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${value} does not contain the expected values in order.`;
  }

  /** How a mock's messages show it. */
  toString(): string {
    return `StringContainsInOrderMatcher[${this.parts}]`;
  }
}
