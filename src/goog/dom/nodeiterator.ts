/**
 * @fileoverview Walks the nodes of a tree.
 * @provide goog.dom.NodeIterator = NodeIterator
 */

import {TagIterator} from './tagiterator.js';

/** Gives each node once, and an element at its start tag. */
class NodeWalk extends TagIterator {
  constructor(node?: Node | null, reversed?: boolean, unconstrained?: boolean, depth?: number) {
    super(node, reversed, unconstrained, null, depth);
  }

  override next(): IteratorResult<Node> {
    let result = super.next();
    while (!result.done && this.isEndTag()) result = super.next();
    return result;
  }
}
export {NodeWalk as NodeIterator};
