/**
 * @fileoverview The assertions. Each is also a global.
 * @provide goog.testing.asserts
 * @sideEffects
 */

import './_assert-globals.js';

export {
  assertArrayEquals,
  assertContains,
  assertElementsEquals,
  assertElementsRoughlyEqual,
  assertHashEquals,
  assertNotContains,
  assertObjectEquals,
  assertObjectNotEquals,
  assertObjectRoughlyEquals,
  assertSameElements,
} from './_assert-collections.js';
export {
  assertNotThrows,
  assertRejects,
  assertThrows,
  assertThrowsJsUnitException,
} from './_assert-errors.js';
export {assertCSSValueEquals, assertHTMLEquals} from './_assert-markup.js';
export {
  assert,
  assertEquals,
  assertEvaluatesToFalse,
  assertEvaluatesToTrue,
  assertFalse,
  assertNaN,
  assertNonEmptyString,
  assertNotEquals,
  assertNotNaN,
  assertNotNull,
  assertNotNullNorUndefined,
  assertNotUndefined,
  assertNull,
  assertNullOrUndefined,
  assertRegExp,
  assertRoughlyEquals,
  assertTrue,
  assertUndefined,
  fail,
} from './_assert-values.js';
export {raiseException} from './_assertion.js';
export {clearCustomComparator, registerComparator} from './_comparators.js';
export type {ComparisonResult, EqualityFunction} from './_comparators.js';
export {
  ARRAY_TYPES,
  EQUALITY_PREDICATE_CANT_PROCESS,
  EQUALITY_PREDICATE_VARS_ARE_EQUAL,
  findDifferences,
} from './_differences.js';
