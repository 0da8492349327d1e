/**
 * @fileoverview The other exports are members of the main one, which is declared first.
 *
 * Generated from src/goog/math/esm-members.ts.
 * @suppress {extraRequire, missingRequire, strictMissingProperties, strictPrimitiveOperators}
 */
goog.module('goog.golden.Tree');
goog.module.declareLegacyNamespace();

/** @enum {string} */
const Kind = {
  OAK: 'oak',
};

/** @constructor */
function Tree() {
  this.kind = Kind.OAK;
}

/** @typedef {(string|number)} */
Tree.Height;

/** @return {!Tree} */
Tree.plant = function () {
  return new Tree();
};

/** @type {!Kind} */
Tree.prototype.kind;

/** @const */
Tree.Kind = Kind;

exports = Tree;
