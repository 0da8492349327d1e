/**
 * @fileoverview Matchers of keys and values. An inherited key counts, and values are compared with `===`.
 * @provide goog.labs.testing.dictionarymatcher
 */

import {assertObject} from '../../asserts/asserts.js';
import * as object from '../../object/object.js';

const holds = (table: any, key: string, wanted: unknown): boolean =>
  key in table && table[key] === wanted;

/** The entries that `value` lacks, as text. */
function missingFrom(value: unknown, entries: any): string[] {
  assertObject(value, 'Expected an Object');
  return object
    .getKeys(entries)
    .filter((key) => !holds(value, key, entries[key]))
    .map((key) => `${key}: ${String(entries[key])}`);
}

/**
 * Matches an object that has all these entries.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class HasEntriesMatcher {
  private readonly entries: object;

  constructor(entries: object) {
    this.entries = entries;
  }

  /** Makes one. */
  static hasEntries(entries: object): HasEntriesMatcher {
    return new HasEntriesMatcher(entries);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return !missingFrom(value, this.entries).length;
  }

  /** Says why it does not. */
  describe(value: any): string {
    const lines = missingFrom(value, this.entries).map((entry) => `${entry}\n`);
    return `Input object did not contain the following entries:\n${lines.join('')}`;
  }
}

/**
 * Matches an object that has this entry.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class HasEntryMatcher {
  private readonly key: string;
  private readonly wanted: any;

  constructor(key: string, wanted: any) {
    this.key = key;
    this.wanted = wanted;
  }

  /** Makes one. */
  static hasEntry(key: string, wanted: any): HasEntryMatcher {
    return new HasEntryMatcher(key, wanted);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return holds(assertObject(value), this.key, this.wanted);
  }

  /** Says why it does not. */
  describe(value: any): string {
    return this.key in assertObject(value)
      ? `Value for key did not match value: ${this.wanted}`
      : `Input object did not contain key: ${this.key}`;
  }
}

/**
 * Matches an object that has this key.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class HasKeyMatcher {
  private readonly key: string;

  constructor(key: string) {
    this.key = key;
  }

  /** Makes one. */
  static hasKey(key: string): HasKeyMatcher {
    return new HasKeyMatcher(key);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return this.key in assertObject(value);
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `Input object did not contain the key: ${this.key}`;
  }
}

/**
 * Matches an object with a value that is `==` to this one.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class HasValueMatcher {
  private readonly wanted: any;

  constructor(wanted: any) {
    this.wanted = wanted;
  }

  /** Makes one. */
  static hasValue(wanted: any): HasValueMatcher {
    return new HasValueMatcher(wanted);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    assertObject(value, 'Expected an Object');
    return object.containsValue(value, this.wanted);
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `Input object did not contain the value: ${this.wanted}`;
  }
}
