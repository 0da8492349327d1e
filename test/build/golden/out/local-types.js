/**
 * @fileoverview Only the local types that the compiler cannot infer stay, and no cast for a "!".
 *
 * Generated from src/goog/math/local-types.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.locals');
goog.module.declareLegacyNamespace();

/**
 * @param {?Array<string>} texts
 * @return {!Array<number>}
 */
exports.lengths = function (texts) {
  /** @type {!Array<number>} */
  const found = [];
  const first = texts[0];
  texts.forEach((text) => found.push(text.length - first.length));
  return found;
};
