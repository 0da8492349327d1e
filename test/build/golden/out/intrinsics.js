/**
 * @fileoverview Names of base.js, values that can be dropped, and void statements.
 *
 * Generated from src/goog/math/intrinsics.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.intrinsics');
goog.module.declareLegacyNamespace();

/** @define {boolean} Whether to hurry. */
exports.FAST = goog.define('goog.golden.FAST', COMPILED);

/**
 * @type {number}
 * @const
 */
exports.START = /** @type {?} */ ({valueOf: () => goog.now()}).valueOf();

/**
 * @param {!Promise<void>} promise
 * @return {void}
 */
exports.later = function (promise) {
  promise.then(goog.now);
};
