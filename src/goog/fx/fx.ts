/**
 * @fileoverview Loads `goog.fx.Animation` and `goog.fx.easing`. It has no members of its own.
 * @provide goog.fx
 */

export {};
