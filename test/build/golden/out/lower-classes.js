/**
 * @fileoverview Classes become constructor functions.
 *
 * Generated from src/goog/math/lower-classes.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.classes');
goog.module.declareLegacyNamespace();

/**
 * @constructor
 * @param {number} count
 */
exports.Parent = function (count) {
  this.count = count;
};

/** @return {string} */
exports.Parent.prototype.describe = function () {
  return String(this.count);
};

Object.defineProperties(exports.Parent.prototype, {
  twice: {
    configurable: true,
    enumerable: true,
    /**
     * @return {number}
     * @this {!goog.golden.classes.Parent}
     */
    get: function () {
      return this.count * 2;
    },
  },
});

/** @type {number} */
exports.Parent.prototype.count;

/**
 * @constructor
 * @extends {goog.golden.classes.Parent}
 * @param {...?} args
 */
exports.Child = function (...args) {
  exports.Parent.apply(this, args);
};

goog.inherits(exports.Child, exports.Parent);

/** @return {string} */
exports.Child.prototype.describe = function () {
  return `child ${exports.Parent.prototype.describe.call(this)}`;
};
