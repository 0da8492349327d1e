/**
 * @fileoverview Private members get a suffix, but for known names and messages.
 *
 * Generated from src/goog/math/private-members.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.Dialog');
goog.module.declareLegacyNamespace();

/** @constructor */
function Dialog() {
  this.title$_ = Dialog.MSG_CLOSE;
  this.element_ = null;
}

/** @return {boolean} */
Dialog.prototype.isShown = function () {
  return !!this.title$_ && !!this.element_;
};

/**
 * @desc Closes the dialog.
 * @const {string}
 * @private
 */
Dialog.MSG_CLOSE = goog.getMsg('Close');

/**
 * @type {string}
 * @private
 */
Dialog.prototype.title$_;

/**
 * @type {?Element}
 * @private
 */
Dialog.prototype.element_;

exports = Dialog;
