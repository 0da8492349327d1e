/**
 * @fileoverview Two namespaces that need each other.
 *
 * Generated from src/goog/math/siblings.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.impl.mathSiblings');
goog.module.declareLegacyNamespace();

const mathShared = goog.require('goog.impl.mathShared');

/** @constructor */
exports.Letter = function () {
  this.weight = mathShared.shared();
};

/** @enum {number} */
exports.Letter.Stamp = {
  FIRST_CLASS: 1,
};

/** @return {!goog.impl.mathSiblings.Sender} */
exports.Letter.prototype.reply = function () {
  return new exports.Sender();
};

/** @type {number} */
exports.Letter.prototype.weight;

/** @constructor */
exports.Sender = function () {};

/** @return {!goog.impl.mathSiblings.Letter} */
exports.Sender.prototype.write = function () {
  return new exports.Letter();
};
