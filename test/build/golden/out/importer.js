/**
 * @fileoverview Reads other namespaces at each use, and registers itself.
 *
 * Generated from src/goog/math/importer.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.importer');
goog.module.declareLegacyNamespace();

goog.require('goog.golden.Sender');
goog.require('goog.golden.Greeting');
goog.require('goog.golden.Letter');

/** @return {string} */
exports.greet = function () {
  return `${goog.golden.Greeting.text} ${new goog.golden.Letter().weight}`;
};

goog.global['registered'] = true;
