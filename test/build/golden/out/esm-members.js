/**
 * @fileoverview The other exports are members of the main one, which is declared first.
 *
 * Generated from src/goog/math/esm-members.ts.
 * @suppress {extraRequire, missingRequire}
 */
goog.module('goog.golden.Tree');
goog.module.declareLegacyNamespace();

/** @constructor */
function Tree() {
  this.kind = Tree.Kind.OAK;
}

/** @enum {string} */
Tree.Kind = {
  OAK: 'oak',
};

/** @typedef {(string|number)} */
Tree.Height;

/** @return {!Tree} */
Tree.plant = function () {
  return new Tree();
};

/** @type {!Tree.Kind} */
Tree.prototype.kind;

exports = Tree;
