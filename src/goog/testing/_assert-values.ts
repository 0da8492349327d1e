/** @fileoverview Assertions about single values. Each takes an optional comment first. */

import {check, withComment} from './_assertion.js';
import {describeMismatch, show} from './_describe.js';

function checkBoolean(name: string, wanted: boolean, args: IArguments): void {
  const [comment, value] = withComment(1, args);
  check(
    comment,
    typeof value === 'boolean',
    () => `Bad argument to ${name}(boolean): ${show(value)}`,
  );
  check(comment, value === wanted, () => `Call to ${name}(boolean) with ${value}`);
}

function checkSame(comment: string | null, expected: unknown, actual: unknown): void {
  check(comment, expected === actual, () => describeMismatch(expected, actual));
}

function checkOther(comment: string | null, unwanted: unknown, actual: unknown): void {
  check(comment, unwanted !== actual, () => `Expected not to be ${show(actual)}`);
}

/** Fails the test. */
export function fail(message?: unknown): void {
  check('Call to fail()', false, () => (message ? String(message) : ''));
}

/** The value must be `true` itself. */
export function assert(a: unknown, b?: unknown): void {
  checkBoolean('assert', true, arguments);
}

/** The value must be `true` itself. */
export function assertTrue(a: unknown, b?: unknown): void {
  checkBoolean('assertTrue', true, arguments);
}

/** The value must be `false` itself. */
export function assertFalse(a: unknown, b?: unknown): void {
  checkBoolean('assertFalse', false, arguments);
}

/** The value must be truthy. */
export function assertEvaluatesToTrue(a: unknown, b?: unknown): void {
  const [comment, value] = withComment(1, arguments);
  check(comment, !!value, () => 'Expected to evaluate to true');
}

/** The value must be falsy. */
export function assertEvaluatesToFalse(a: unknown, b?: unknown): void {
  const [comment, value] = withComment(1, arguments);
  check(comment, !value, () => 'Expected to evaluate to false');
}

/** The expected and the actual value must be `===`. */
export function assertEquals(a: unknown, b: unknown, c?: unknown): void {
  const [comment, expected, actual] = withComment(2, arguments);
  checkSame(comment, expected, actual);
}

/** The two values must be `!==`. */
export function assertNotEquals(a: unknown, b: unknown, c?: unknown): void {
  const [comment, unwanted, actual] = withComment(2, arguments);
  checkOther(comment, unwanted, actual);
}

/** The value must be null. */
export function assertNull(a: unknown, b?: unknown): void {
  const [comment, value] = withComment(1, arguments);
  checkSame(comment, null, value);
}

/** The value must not be null. It may be undefined. */
export function assertNotNull(a: unknown, b?: unknown): void {
  const [comment, value] = withComment(1, arguments);
  checkOther(comment, null, value);
}

/** The value must be undefined. */
export function assertUndefined(a: unknown, b?: unknown): void {
  const [comment, value] = withComment(1, arguments);
  checkSame(comment, undefined, value);
}

/** The value must not be undefined. It may be null. */
export function assertNotUndefined(a: unknown, b?: unknown): void {
  const [comment, value] = withComment(1, arguments);
  checkOther(comment, undefined, value);
}

/** The value must be null or undefined. */
export function assertNullOrUndefined(a: unknown, b?: unknown): void {
  const [comment, value] = withComment(1, arguments);
  check(comment, value == null, () => `Expected <null> or <undefined> but was ${show(value)}`);
}

/** The value must be neither null nor undefined. */
export function assertNotNullNorUndefined(a: unknown, b?: unknown): void {
  const [comment, value] = withComment(1, arguments);
  checkOther(comment, null, value);
  checkOther(comment, undefined, value);
}

/** The value must be a string other than `''`. */
export function assertNonEmptyString(a: unknown, b?: unknown): void {
  const [comment, value] = withComment(1, arguments);
  const holds = typeof value === 'string' && value !== '';
  check(comment, holds, () => `Expected non-empty string but was ${show(value)}`);
}

/** The value must be NaN itself. */
export function assertNaN(a: unknown, b?: unknown): void {
  const [comment, value] = withComment(1, arguments);
  check(comment, value !== value, () => `Expected NaN but was ${show(value)}`);
}

/** The value must convert to a number other than NaN. */
export function assertNotNaN(a: unknown, b?: unknown): void {
  const [comment, value] = withComment(1, arguments);
  check(comment, !isNaN(value), () => 'Expected not NaN');
}

/** The expected and the actual number must be at most a tolerance apart. */
export function assertRoughlyEquals(a: unknown, b: unknown, c: unknown, d?: unknown): void {
  const [comment, expected, actual, tolerance] = withComment(3, arguments);
  check(
    comment,
    Math.abs(expected - actual) <= tolerance,
    () => `Expected ${expected}, but got ${actual} which was more than ${tolerance} away`,
  );
}

/** A pattern, which may be given as a string, must match the text. */
export function assertRegExp(a: unknown, b: unknown, c?: unknown): void {
  const [comment, given, text] = withComment(2, arguments);
  const pattern: RegExp = typeof given === 'string' ? new RegExp(given) : given;
  check(comment, pattern.test(text), () => `Expected '${text}' to match RegExp ${pattern}`);
}
