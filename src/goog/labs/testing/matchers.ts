/**
 * @fileoverview Every matcher, and as a global, the function that makes it.
 * @provide goog.labs.testing
 * @provide goog.labs.testing.AllOfMatcher
 * @provide goog.labs.testing.AnyNumberMatcher
 * @provide goog.labs.testing.AnyObjectMatcher
 * @provide goog.labs.testing.AnyOfMatcher
 * @provide goog.labs.testing.AnyStringMatcher
 * @provide goog.labs.testing.AnythingMatcher
 * @provide goog.labs.testing.CloseToMatcher
 * @provide goog.labs.testing.ContainsStringMatcher
 * @provide goog.labs.testing.EndsWithMatcher
 * @provide goog.labs.testing.EqualToIgnoringWhitespaceMatcher
 * @provide goog.labs.testing.EqualToMatcher
 * @provide goog.labs.testing.EqualsMatcher
 * @provide goog.labs.testing.GreaterThanEqualToMatcher
 * @provide goog.labs.testing.GreaterThanMatcher
 * @provide goog.labs.testing.HasEntriesMatcher
 * @provide goog.labs.testing.HasEntryMatcher
 * @provide goog.labs.testing.HasKeyMatcher
 * @provide goog.labs.testing.HasPropertyMatcher
 * @provide goog.labs.testing.HasValueMatcher
 * @provide goog.labs.testing.InstanceOfMatcher
 * @provide goog.labs.testing.IsNotMatcher
 * @provide goog.labs.testing.IsNullMatcher
 * @provide goog.labs.testing.IsNullOrUndefinedMatcher
 * @provide goog.labs.testing.IsUndefinedMatcher
 * @provide goog.labs.testing.LessThanEqualToMatcher
 * @provide goog.labs.testing.LessThanMatcher
 * @provide goog.labs.testing.ObjectEqualsMatcher
 * @provide goog.labs.testing.RegexMatcher
 * @provide goog.labs.testing.StartsWithMatcher
 * @provide goog.labs.testing.StringContainsInOrderMatcher
 * @sideEffects
 */

import {defineGlobals} from '../../testing/_globals.js';
import {AnythingMatcher} from './decoratormatcher.js';
import {
  HasEntriesMatcher,
  HasEntryMatcher,
  HasKeyMatcher,
  HasValueMatcher,
} from './dictionarymatcher.js';
import {AllOfMatcher, AnyOfMatcher, IsNotMatcher} from './logicmatcher.js';
import {
  AnyNumberMatcher,
  CloseToMatcher,
  EqualToMatcher,
  GreaterThanEqualToMatcher,
  GreaterThanMatcher,
  LessThanEqualToMatcher,
  LessThanMatcher,
} from './numbermatcher.js';
import {
  AnyObjectMatcher,
  HasPropertyMatcher,
  InstanceOfMatcher,
  IsNullMatcher,
  IsNullOrUndefinedMatcher,
  IsUndefinedMatcher,
  ObjectEqualsMatcher,
} from './objectmatcher.js';
import {
  AnyStringMatcher,
  ContainsStringMatcher,
  EndsWithMatcher,
  EqualToIgnoringWhitespaceMatcher,
  EqualsMatcher,
  RegexMatcher,
  StartsWithMatcher,
  StringContainsInOrderMatcher,
} from './stringmatcher.js';

export {
  AllOfMatcher,
  AnyNumberMatcher,
  AnyObjectMatcher,
  AnyOfMatcher,
  AnyStringMatcher,
  AnythingMatcher,
  CloseToMatcher,
  ContainsStringMatcher,
  EndsWithMatcher,
  EqualToIgnoringWhitespaceMatcher,
  EqualToMatcher,
  EqualsMatcher,
  GreaterThanEqualToMatcher,
  GreaterThanMatcher,
  HasEntriesMatcher,
  HasEntryMatcher,
  HasKeyMatcher,
  HasPropertyMatcher,
  HasValueMatcher,
  InstanceOfMatcher,
  IsNotMatcher,
  IsNullMatcher,
  IsNullOrUndefinedMatcher,
  IsUndefinedMatcher,
  LessThanEqualToMatcher,
  LessThanMatcher,
  ObjectEqualsMatcher,
  RegexMatcher,
  StartsWithMatcher,
  StringContainsInOrderMatcher,
};

defineGlobals({
  'allOf': AllOfMatcher.allOf,
  'anyNumber': AnyNumberMatcher.anyNumber,
  'anyObject': AnyObjectMatcher.anyObject,
  'anyOf': AnyOfMatcher.anyOf,
  'anyString': AnyStringMatcher.anyString,
  'anything': AnythingMatcher.anything,
  'closeTo': CloseToMatcher.closeTo,
  'containsString': ContainsStringMatcher.containsString,
  'describedAs': AnythingMatcher.describedAs,
  'endsWith': EndsWithMatcher.endsWith,
  'equalTo': EqualToMatcher.equalTo,
  'equalToIgnoringWhitespace': EqualToIgnoringWhitespaceMatcher.equalToIgnoringWhitespace,
  'equals': EqualsMatcher.equals,
  'equalsObject': ObjectEqualsMatcher.equalsObject,
  'greaterThan': GreaterThanMatcher.greaterThan,
  'greaterThanEqualTo': GreaterThanEqualToMatcher.greaterThanEqualTo,
  'hasEntries': HasEntriesMatcher.hasEntries,
  'hasEntry': HasEntryMatcher.hasEntry,
  'hasKey': HasKeyMatcher.hasKey,
  'hasProperty': HasPropertyMatcher.hasProperty,
  'hasValue': HasValueMatcher.hasValue,
  'instanceOfClass': InstanceOfMatcher.instanceOfClass,
  'is': AnythingMatcher.is,
  'isNot': IsNotMatcher.isNot,
  'isNull': IsNullMatcher.isNull,
  'isNullOrUndefined': IsNullOrUndefinedMatcher.isNullOrUndefined,
  'isUndefined': IsUndefinedMatcher.isUndefined,
  'lessThan': LessThanMatcher.lessThan,
  'lessThanEqualTo': LessThanEqualToMatcher.lessThanEqualTo,
  'matchesRegex': RegexMatcher.matchesRegex,
  'startsWith': StartsWithMatcher.startsWith,
  'stringContainsInOrder': StringContainsInOrderMatcher.stringContainsInOrder,
});
