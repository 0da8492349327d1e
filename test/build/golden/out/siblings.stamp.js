/**
 * @fileoverview Lets goog.golden.Letter.Stamp be required by itself.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.Letter.Stamp');

const owner = goog.require('goog.golden.Letter');

exports = owner.Stamp;
