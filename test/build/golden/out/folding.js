/**
 * @fileoverview Private files join this one, and their names keep apart.
 *
 * Generated from src/goog/math/_arguments.ts, src/goog/math/folding.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.folding');
goog.module.declareLegacyNamespace();

const mathShared = goog.require('goog.impl.mathShared');

/** @type {number} */
const LIMIT = 10;

/**
 * @param {number} value
 * @return {number}
 */
exports.double = function (value) {
  return value * 2;
};

/** @type {number} */
const LIMIT2 = 2;

/**
 * @param {number} start
 * @return {number}
 */
exports.sum = function (start) {
  return exports.double(start) + mathShared.shared() + LIMIT2 + LIMIT;
};

/**
 * @type {number}
 * @const
 */
exports.TOTAL = exports.sum(1);
