/** @fileoverview The globals that tests call. */

import {COMPILED, define, global} from '../../base/base.js';
import {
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
import {
  assertNotThrows,
  assertRejects,
  assertThrows,
  assertThrowsJsUnitException,
} from './_assert-errors.js';
import {
  assertCSSValueEquals,
  assertHTMLEquals,
  standardizeCSSValue,
  standardizeHTML,
} from './_assert-markup.js';
import {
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
import {check, withComment} from './_assertion.js';
import {show, typeName} from './_describe.js';

/** @define Whether compiled code makes the assertions globals. */
const EXPORT_ASSERTIONS: boolean = define('goog.EXPORT_ASSERTIONS', true);

const hasComment = (count: number, args: unknown[]): boolean => args.length === count + 1;

export function installGlobals(): void {
  if (COMPILED && !EXPORT_ASSERTIONS) return;
  Object.assign(global, {
    'assert': assert,
    'assertArrayEquals': assertArrayEquals,
    'assertCSSValueEquals': assertCSSValueEquals,
    'assertContains': assertContains,
    'assertElementsEquals': assertElementsEquals,
    'assertElementsRoughlyEqual': assertElementsRoughlyEqual,
    'assertEquals': assertEquals,
    'assertEvaluatesToFalse': assertEvaluatesToFalse,
    'assertEvaluatesToTrue': assertEvaluatesToTrue,
    'assertFalse': assertFalse,
    'assertHTMLEquals': assertHTMLEquals,
    'assertHashEquals': assertHashEquals,
    'assertNaN': assertNaN,
    'assertNonEmptyString': assertNonEmptyString,
    'assertNotContains': assertNotContains,
    'assertNotEquals': assertNotEquals,
    'assertNotNaN': assertNotNaN,
    'assertNotNull': assertNotNull,
    'assertNotNullNorUndefined': assertNotNullNorUndefined,
    'assertNotThrows': assertNotThrows,
    'assertNotUndefined': assertNotUndefined,
    'assertNull': assertNull,
    'assertNullOrUndefined': assertNullOrUndefined,
    'assertObjectEquals': assertObjectEquals,
    'assertObjectNotEquals': assertObjectNotEquals,
    'assertObjectRoughlyEquals': assertObjectRoughlyEquals,
    'assertRegExp': assertRegExp,
    'assertRejects': assertRejects,
    'assertRoughlyEquals': assertRoughlyEquals,
    'assertSameElements': assertSameElements,
    'assertThrows': assertThrows,
    'assertThrowsJsUnitException': assertThrowsJsUnitException,
    'assertTrue': assertTrue,
    'assertUndefined': assertUndefined,
    'fail': fail,
    // Projects build their own assertions from these.
    '_assert': (comment: string | null, holds: unknown, message: string) =>
      check(comment, holds, () => message),
    '_displayStringForValue': show,
    '_trueTypeOf': typeName,
    '_validateArguments': withComment,
    'argumentsIncludeComments': hasComment,
    'commentArg': (count: number, args: unknown[]) => (hasComment(count, args) ? args[0] : null),
    'nonCommentArg': (position: number, count: number, args: unknown[]) =>
      args[hasComment(count, args) ? position : position - 1],
    'standardizeCSSValue': standardizeCSSValue,
    'standardizeHTML': standardizeHTML,
    'JSUNIT_UNDEFINED_VALUE': undefined,
  });
}
