/**
 * @fileoverview A method that only calls abstractMethod becomes that function.
 *
 * Generated from src/goog/math/abstract-methods.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.Shape');
goog.module.declareLegacyNamespace();

/** @constructor */
function Shape() {}

/**
 * Its size.
 * @return {number}
 * @suppress {deprecated}
 */
Shape.prototype.area = goog.abstractMethod;

exports = Shape;
