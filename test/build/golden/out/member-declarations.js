/**
 * @fileoverview Members that have no code are declared outside any "if".
 *
 * Generated from src/goog/math/member-declarations.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.members');
goog.module.declareLegacyNamespace();

/** @record */
exports.Sized = function () {};

/** @type {number} */
exports.Sized.prototype.size;

/**
 * @param {number} by
 * @return {void}
 */
exports.Sized.prototype.grow = function (by) {};

/**
 * @constructor
 * @abstract
 */
exports.Counter = function () {};

/**
 * Users may assign this.
 * @type {number}
 */
exports.Counter.limit = 3;

/**
 * @abstract
 * @return {void}
 */
exports.Counter.prototype.step = function () {};
