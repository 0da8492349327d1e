/**
 * @fileoverview A nullable or optional type is no union.
 *
 * Generated from src/goog/math/short-types.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.shortTypes');
goog.module.declareLegacyNamespace();

/**
 * @param {?Node} node
 * @param {number=} depth
 * @param {?Node=} stop
 * @return {(null|string|!Node)}
 */
exports.parentOf = function (node, depth, stop) {
  return node === stop || !depth ? node : null;
};
