/**
 * @fileoverview A namespace that programs assign.
 *
 * Generated from src/goog/math/writable.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.provide('goog.golden.Greeting');

/**
 * @type {{text: string}}
 * @const
 */
var goog$golden$Greeting$$ENGLISH = {text: 'hello'};
// eslint-disable-next-line prefer-const

/** @type {{text: string}} */
goog.golden.Greeting = goog$golden$Greeting$$ENGLISH;
