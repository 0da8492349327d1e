/** @fileoverview Assertions about objects and collections. Each takes an optional comment first. */

import {isArrayLike} from '../../base/base.js';
import {assert, assertEquals, assertRoughlyEquals, assertTrue} from './_assert-values.js';
import {check, withComment} from './_assertion.js';
import {describeMismatch, typeName} from './_describe.js';
import {findDifferences} from './_differences.js';

function checkNone(comment: string | null, differences: string | null): void {
  check(comment, !differences, () => differences);
}

/** The expected and the actual value must be equal all the way down. */
export function assertObjectEquals(a: unknown, b: unknown, c?: unknown): void {
  const [comment, expected, actual] = withComment(2, arguments);
  checkNone(comment, findDifferences(expected, actual));
}

/** The two values must differ somewhere. */
export function assertObjectNotEquals(a: unknown, b: unknown, c?: unknown): void {
  const [comment, one, other] = withComment(2, arguments);
  check(comment, !!findDifferences(one, other), () => 'Objects should not be equal');
}

/** Like `assertObjectEquals`, but numbers may be a tolerance apart. */
export function assertObjectRoughlyEquals(a: unknown, b: unknown, c: unknown, d?: unknown): void {
  const [comment, expected, actual, tolerance] = withComment(3, arguments);
  const compareNumbers = (type: string, one: number, other: number) => {
    if (type !== 'Number') return null;
    if (Math.abs(one - other) <= tolerance) return '';
    return `${describeMismatch(one, other)} which was more than ${tolerance} away`;
  };
  checkNone(comment, findDifferences(expected, actual, compareNumbers));
}

/** Two arrays must have deeply equal elements. Their other properties do not count. */
export function assertArrayEquals(a: unknown, b: unknown, c?: unknown): void {
  const [comment, expected, actual] = withComment(2, arguments);
  for (const type of [typeName(expected), typeName(actual)])
    check(
      comment,
      type === 'Array',
      () => `Expected an array for assertArrayEquals but found a ${type}`,
    );
  const elementsOf = (array: unknown[]) => Array.prototype.slice.call(array);
  checkNone(comment, findDifferences(elementsOf(expected), elementsOf(actual)));
}

function forEachPair(
  comment: string,
  expected: ArrayLike<unknown> | null,
  actual: ArrayLike<unknown>,
  compare: (expected: unknown, actual: unknown, at: number) => void,
): void {
  if (!expected) return assert(comment, !actual);
  assertEquals(`length mismatch: ${comment}`, expected.length, actual.length);
  for (let at = 0; at < expected.length; at++) compare(expected[at], actual[at], at);
}

/** Two array-likes must have `===` elements, in the same order. */
export function assertElementsEquals(a: unknown, b: unknown, c?: unknown): void {
  const [comment, expected, actual] = withComment(2, arguments);
  forEachPair(comment ?? '', expected, actual, (one, other, at) =>
    assertEquals(`mismatch at index ${at}: ${comment ?? ''}`, one, other),
  );
}

/** The numbers of two array-likes must be at most a tolerance apart, pair by pair. */
export function assertElementsRoughlyEqual(a: unknown, b: unknown, c: unknown, d?: unknown): void {
  const [comment, expected, actual, tolerance] = withComment(3, arguments);
  forEachPair(comment ?? '', expected, actual, (one, other) =>
    assertRoughlyEquals(comment ?? '', one, other, tolerance),
  );
}

function listOf(role: string, items: any): unknown[] {
  const isList = isArrayLike(items) || !!items?.[Symbol.iterator];
  assertTrue(`Value of '${role}' should be array-like or iterable`, isList);
  return Array.from(items);
}

/** Two array-likes or iterables must have `===` elements, each as often, in any order. */
export function assertSameElements(a: unknown, b: unknown, c?: unknown): void {
  const [comment, first, second] = withComment(2, arguments);
  const expected = listOf('expected', first);
  const actual = listOf('actual', second);
  check(
    comment,
    expected.length === actual.length,
    () =>
      `Expected ${expected.length} elements: [${expected}], got ${actual.length} elements: [${actual}]`,
  );
  const counts = new Map<unknown, number>();
  for (const item of expected) counts.set(item, (counts.get(item) ?? 0) + 1);
  const allFound = actual.every((item) => {
    const left = counts.get(item) ?? 0;
    counts.set(item, left - 1);
    // A Map finds NaN, which `===` does not.
    return left > 0 && item === item;
  });
  check(comment, allFound, () => `Expected [${expected}], got [${actual}]`);
}

/** Two objects must have the same keys, with `==` values. */
export function assertHashEquals(a: unknown, b: unknown, c?: unknown): void {
  const [comment, expected, actual] = withComment(2, arguments);
  for (const key in expected) {
    check(comment, key in actual, () => `Expected hash had key ${key} that was not found`);
    check(
      comment,
      expected[key] == actual[key],
      () => `Value for key ${key} mismatch - expected = ${expected[key]}, actual = ${actual[key]}`,
    );
  }
  for (const key in actual)
    check(comment, key in expected, () => `Actual hash had key ${key} that was not expected`);
}

function holds(container: any, item: unknown): boolean {
  if (typeof container.indexOf === 'function') return container.indexOf(item) !== -1;
  if (container instanceof Set) return container.has(item);
  return Array.prototype.indexOf.call(container, item) !== -1;
}

/** An item must be in a string, an array-like or a Set. */
export function assertContains(a: unknown, b: unknown, c?: unknown): void {
  const [comment, item, container] = withComment(2, arguments);
  check(comment, holds(container, item), () => `Expected '${container}' to contain '${item}'`);
}

/** An item must not be in a string, an array-like or a Set. */
export function assertNotContains(a: unknown, b: unknown, c?: unknown): void {
  const [comment, item, container] = withComment(2, arguments);
  check(comment, !holds(container, item), () => `Expected '${container}' not to contain '${item}'`);
}
