/**
 * @fileoverview Enums have no reverse mappings.
 *
 * Generated from src/goog/math/enums.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.Side');
goog.module.declareLegacyNamespace();

/** @enum {number} */
const Side = {
  LEFT: 0,
  RIGHT: 5,
};

exports = Side;
