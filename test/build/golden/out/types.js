/**
 * @fileoverview Closure's names for types, overrides, and type functions.
 *
 * Generated from src/goog/math/types.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.types');
goog.module.declareLegacyNamespace();

/**
 * Counts.
 * @param {!IArrayLike<string>} items
 * @param {function(): ?} onDone
 * @return {number}
 */
exports.count = function (items, onDone) {
  onDone();
  return items.length;
};

/**
 * Passes on.
 * @template T
 * @param {T} tag
 * @template RESULT := cond(isUnknown(T), 'Element', T) =:
 * @return {RESULT}
 */
exports.elementFor = function (tag) {
  return tag;
};
