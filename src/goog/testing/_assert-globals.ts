/**
 * @fileoverview Makes the assertions globals.
 * @sideEffects
 */

import {COMPILED, define} from '../../base/base.js';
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
import {defineGlobals} from './_globals.js';

/** @define Whether compiled code makes the assertions globals. */
const EXPORT_ASSERTIONS: boolean = define('goog.EXPORT_ASSERTIONS', true);

const hasComment = (count: number, args: ArrayLike<unknown>): boolean => args.length === count + 1;

const commentArg = (count: number, args: ArrayLike<unknown>): any =>
  hasComment(count, args) ? args[0] : null;

const nonCommentArg = (position: number, count: number, args: ArrayLike<unknown>): any =>
  args[hasComment(count, args) ? position : position - 1];

const checkWithMessage = (comment: any, holds: unknown, message: any): void =>
  check(comment, holds, () => message);

defineGlobals(
  {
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
    '_assert': checkWithMessage,
    '_displayStringForValue': show,
    '_trueTypeOf': typeName,
    '_validateArguments': withComment,
    'argumentsIncludeComments': hasComment,
    'commentArg': commentArg,
    'nonCommentArg': nonCommentArg,
    'standardizeCSSValue': standardizeCSSValue,
    'standardizeHTML': standardizeHTML,
    'JSUNIT_UNDEFINED_VALUE': undefined,
  },
  EXPORT_ASSERTIONS || !COMPILED,
);
