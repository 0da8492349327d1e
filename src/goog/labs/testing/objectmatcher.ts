/**
 * @fileoverview Matchers of objects, and of their absence.
 * @provide goog.labs.testing.objectmatcher
 */

import {isObject} from '../../../base/base.js';

/**
 * Matches any object or function.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class AnyObjectMatcher {
  /** Makes one. */
  static anyObject(): AnyObjectMatcher {
    return new AnyObjectMatcher();
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return isObject(value);
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `<${value}> is not an object`;
  }
}

/**
 * Matches one object, and no copy of it.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class ObjectEqualsMatcher {
  private readonly wanted: object;

  constructor(wanted: object) {
    this.wanted = wanted;
  }

  /** Makes one. */
  static equalsObject(wanted: object): ObjectEqualsMatcher {
    return new ObjectEqualsMatcher(wanted);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return value === this.wanted;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return 'Input object is not the same as the expected object.';
  }
}

/**
 * Matches an object that has or inherits a property.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class HasPropertyMatcher {
  private readonly key: string;

  constructor(key: string) {
    this.key = key;
  }

  /** Makes one. */
  static hasProperty(key: string): HasPropertyMatcher {
    return new HasPropertyMatcher(key);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return this.key in value;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `Object does not have property: ${this.key}`;
  }
}

/**
 * Matches an instance of a class.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class InstanceOfMatcher {
  private readonly type: any;

  constructor(type: any) {
    this.type = type;
  }

  /** Makes one. */
  static instanceOfClass(type: any): InstanceOfMatcher {
    return new InstanceOfMatcher(type);
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return value instanceof this.type;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return 'Input object is not an instance of the expected object';
  }
}

/**
 * Matches null and undefined.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class IsNullOrUndefinedMatcher {
  /** Makes one. */
  static isNullOrUndefined(): IsNullOrUndefinedMatcher {
    return new IsNullOrUndefinedMatcher();
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return value == null;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${value} is not null or undefined.`;
  }
}

/**
 * Matches null.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class IsNullMatcher {
  /** Makes one. */
  static isNull(): IsNullMatcher {
    return new IsNullMatcher();
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return value === null;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${value} is not null.`;
  }
}

/**
 * Matches undefined.
 * @closure implements {goog.labs.testing.Matcher}
 */
export class IsUndefinedMatcher {
  /** Makes one. */
  static isUndefined(): IsUndefinedMatcher {
    return new IsUndefinedMatcher();
  }

  /** Tells whether `value` passes. */
  matches(value: any): boolean {
    return value === undefined;
  }

  /** Says why it does not. */
  describe(value: any): string {
    return `${value} is not undefined.`;
  }
}
