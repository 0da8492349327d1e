/**
 * @fileoverview Lets goog.golden.Letter be required by itself.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.Letter');
goog.module.declareLegacyNamespace();

const owner = goog.require('goog.impl.mathSiblings');

exports = owner.Letter;
