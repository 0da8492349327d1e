/**
 * @fileoverview The parent of the classes that load a program in pieces. The name is also base.js's
 * function, so this file only declares it.
 * @provide goog.module
 */

export {};
