/**
 * @fileoverview A parameter takes null where the function of that name in the original does.
 *
 * Generated from src/goog/math/widen.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.widen');
goog.module.declareLegacyNamespace();

/**
 * @param {?Date} a
 * @param {?Date} b
 * @return {boolean}
 * @suppress {checkTypes}
 */
exports.equals = function (a, b) {
  return a.getTime() === b.getTime();
};

/**
 * @param {!Date} a
 * @param {!Date} b
 * @return {boolean}
 */
exports.resembles = function (a, b) {
  return exports.equals(a, b);
};
