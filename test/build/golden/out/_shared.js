/**
 * @fileoverview A private file with two users.
 *
 * Generated from src/goog/math/_shared.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.impl.mathShared');
goog.module.declareLegacyNamespace();

/** @return {number} */
exports.shared = function () {
  return 100;
};
