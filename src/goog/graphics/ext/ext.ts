/**
 * @fileoverview Loads the shapes that lay themselves out within their groups. It has no members of its own.
 * @provide goog.graphics.ext
 */

export {};
