/**
 * @fileoverview Stand-ins for the arguments of a recorded call.
 * @provide goog.testing.mockmatchers
 * @provide goog.testing.mockmatchers.ArgumentMatcher
 * @provide goog.testing.mockmatchers.IgnoreArgument
 * @provide goog.testing.mockmatchers.InstanceOf
 * @provide goog.testing.mockmatchers.ObjectEquals
 * @provide goog.testing.mockmatchers.RegexpMatch
 * @provide goog.testing.mockmatchers.SaveArgument
 * @provide goog.testing.mockmatchers.TypeOf
 */

import {
  isArrayLike as looksLikeArray,
  isDateLike as looksLikeDate,
  isObject as isReference,
  typeOf,
} from '../../base/base.js';
import {isNodeLike as looksLikeNode} from '../dom/dom.js';
import {show} from './_describe.js';
import type {MockExpectation} from './_expectation.js';
import {findDifferences} from './asserts.js';

/** Accepts the arguments that pass a test. */
export class ArgumentMatcher {
  private readonly accepts: Function | null;
  private readonly label: string;

  /** @param name What a failure says was expected. */
  constructor(accepts?: ((value: any) => unknown) | null, name?: string | null) {
    this.accepts = accepts || null;
    this.label = name || 'missing mockmatcher description';
  }

  /** Tells whether `value` will do. If not, `expectation` is told why. */
  matches(value: unknown, expectation?: MockExpectation | null): boolean {
    if (!this.accepts) throw new Error('No match function defined for this mock matcher');
    const isMatch = this.accepts(value);
    if (!isMatch) expectation?.addErrorMessage(`Expected: ${this.label} but was: ${show(value)}`);
    return isMatch;
  }
}

/** Accepts the instances of a class. */
export class InstanceOf extends ArgumentMatcher {
  constructor(type: Function) {
    super((value) => value instanceof type, 'instanceOf()');
  }
}

/** Accepts the values for which `goog.typeOf` gives a name. */
export class TypeOf extends ArgumentMatcher {
  constructor(type: string) {
    super((value) => typeOf(value) === type, `typeOf(${type})`);
  }
}

/** Accepts the text that a pattern matches. */
export class RegexpMatch extends ArgumentMatcher {
  constructor(pattern: RegExp) {
    super((value) => pattern.test(value), `match(${pattern})`);
  }
}

/** Accepts anything. */
export class IgnoreArgument extends ArgumentMatcher {
  constructor() {
    super(() => true, 'true');
  }
}

/** Accepts what is deeply equal to an object. */
export class ObjectEquals extends ArgumentMatcher {
  private readonly expected: unknown;

  constructor(expected: unknown) {
    super();
    this.expected = expected;
  }

  /** Tells whether `value` is equal. If not, `expectation` is told where it differs. */
  override matches(value: unknown, expectation?: MockExpectation | null): boolean {
    const differences = findDifferences(this.expected, value);
    if (differences) expectation?.addErrorMessage(`Expected equal objects\n${differences}`);
    return !differences;
  }
}

/** Keeps the arguments that it is asked about. */
export class SaveArgument extends ArgumentMatcher {
  /** The last one. */
  arg: any = undefined;
  /** All of them. */
  allArgs: any[] = [];
  private readonly judge: ArgumentMatcher;

  /** With no `matcher`, it accepts anything. */
  constructor(matcher?: ArgumentMatcher | ((value: any) => unknown) | null, name?: string | null) {
    super();
    this.judge =
      typeof matcher === 'function'
        ? new ArgumentMatcher(matcher, name)
        : matcher || ignoreArgument;
  }

  /** Keeps `value`, and tells whether it will do. */
  override matches(value: unknown, expectation?: MockExpectation | null): boolean {
    this.arg = value;
    this.allArgs.push(value);
    return this.judge.matches(value, expectation);
  }
}

/** Accepts anything. */
export const ignoreArgument: IgnoreArgument = new IgnoreArgument();
/** Accepts an array. */
export const isArray: ArgumentMatcher = new ArgumentMatcher(Array.isArray, 'isArray');
/** Accepts an object with a numeric length. */
export const isArrayLike: ArgumentMatcher = new ArgumentMatcher(looksLikeArray, 'isArrayLike');
/** Accepts an object with `getFullYear`. */
export const isDateLike: ArgumentMatcher = new ArgumentMatcher(looksLikeDate, 'isDateLike');
/** Accepts a string. */
export const isString: ArgumentMatcher = new ArgumentMatcher(
  (x) => typeof x === 'string',
  'isString',
);
/** Accepts a boolean. */
export const isBoolean: ArgumentMatcher = new ArgumentMatcher(
  (x) => typeof x === 'boolean',
  'isBoolean',
);
/** Accepts a number. */
export const isNumber: ArgumentMatcher = new ArgumentMatcher(
  (x) => typeof x === 'number',
  'isNumber',
);
/** Accepts a function. */
export const isFunction: ArgumentMatcher = new ArgumentMatcher(
  (x) => typeof x === 'function',
  'isFunction',
);
/** Accepts an object or a function. */
export const isObject: ArgumentMatcher = new ArgumentMatcher(isReference, 'isObject');
/** Accepts a DOM node. */
export const isNodeLike: ArgumentMatcher = new ArgumentMatcher(looksLikeNode, 'isNodeLike');

/** Tells whether each of `actual` is accepted by, or deeply equal to, its counterpart in `expected`. */
export function flexibleArrayMatcher(
  expected: ArrayLike<any>,
  actual: ArrayLike<any>,
  expectation?: MockExpectation | null,
): boolean {
  if (!looksLikeArray(expected) || !looksLikeArray(actual) || expected.length !== actual.length)
    return false;
  return Array.from(expected).every((wanted, at) => {
    const given = actual[at];
    const notes = expectation?.getErrorMessageCount();
    if (
      wanted === given ||
      (wanted instanceof ArgumentMatcher && wanted.matches(given, expectation))
    )
      return true;
    const differences = findDifferences(wanted, given);
    // A matcher has given its own reason.
    if (differences && notes === expectation?.getErrorMessageCount())
      expectation?.addErrorMessage(differences);
    return !differences;
  });
}
