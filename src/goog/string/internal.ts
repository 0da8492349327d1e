/**
 * @fileoverview The part of goog.string that the safe HTML types use.
 * @provide goog.string.internal
 */

export {
  caseInsensitiveContains,
  caseInsensitiveEndsWith,
  caseInsensitiveEquals,
  caseInsensitiveStartsWith,
  contains,
  endsWith,
  isEmptyOrWhitespace,
  startsWith,
} from './_inspect.js';
export {caseInsensitiveCompare, compareVersions} from './_order.js';
export {htmlEscape, newLineToBr, whitespaceEscape} from './_html.js';
export {trim} from './_whitespace.js';
