/**
 * @fileoverview The root of the library: namespaces, defines, inheritance, messages and the debug loader.
 *
 * Generated from src/base.
 * @provideGoog
 * @suppress {deprecated, undefinedVars}
 */

/** @define {boolean} The compiler sets this to true. */
var COMPILED = false;

/** @const */
var goog = goog || {};

/**
 * The global object.
 * @const {!Global}
 */
goog.global = this || self;

// A part of base.js, whose names become members of goog.

/**
 * The calls so far.
 * @type {number}
 * @private
 */
goog.calls_ = 0;

/**
 * Counts a call.
 * @return {number}
 */
goog.count = function () {
  return ++goog.calls_;
};
