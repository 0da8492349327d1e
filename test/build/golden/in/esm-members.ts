/**
 * @fileoverview The other exports are members of the main one, which is declared first.
 * @provide goog.golden.Tree = Tree
 * @provide goog.golden.Tree.Kind
 */

export enum Kind {
  OAK = 'oak',
}

export type Height = number | string;

export function plant(): Tree {
  return new Tree();
}

export class Tree {
  kind = Kind.OAK;
}
