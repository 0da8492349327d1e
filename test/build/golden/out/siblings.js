/**
 * @fileoverview Lets goog.golden.Sender be required by itself.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.Sender');
goog.module.declareLegacyNamespace();

const owner = goog.require('goog.impl.mathSiblings');
goog.require('goog.golden.Letter');

exports = owner.Sender;
