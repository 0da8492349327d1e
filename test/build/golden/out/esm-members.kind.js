/**
 * @fileoverview Lets goog.golden.Tree.Kind be required by itself.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.Tree.Kind');

const owner = goog.require('goog.golden.Tree');

exports = owner.Kind;
