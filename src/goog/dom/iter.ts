/**
 * @fileoverview Iterators along one line of a tree. Each looks one step ahead, so the node that it gave may be removed.
 * @provide goog.dom.iter
 * @provide goog.dom.iter.AncestorIterator
 * @provide goog.dom.iter.ChildIterator
 * @provide goog.dom.iter.SiblingIterator
 */

import {createEs6IteratorYield, ES6_ITERATOR_DONE, Iterator as GoogIterator} from '../iter/iter.js';

const resultFor = (node: Node | null): IteratorResult<Node> =>
  node ? createEs6IteratorYield(node) : ES6_ITERATOR_DONE;

/** The siblings after a node, or those before it from the nearest. */
export class SiblingIterator extends GoogIterator<Node> {
  private upcoming: Node | null;
  private readonly isReversed: boolean;

  constructor(node: Node | null, includeNode?: boolean, reverse?: boolean) {
    super();
    this.upcoming = node;
    this.isReversed = !!reverse;
    if (node && !includeNode) this.next();
  }

  override next(): IteratorResult<Node> {
    const node = this.upcoming;
    if (node) this.upcoming = this.isReversed ? node.previousSibling : node.nextSibling;
    return resultFor(node);
  }
}

/** The child nodes of an element, from either end or from an index. */
export class ChildIterator extends SiblingIterator {
  constructor(element: Element | null, reverse?: boolean, start?: number) {
    super(
      element!.childNodes[start ?? (reverse ? element!.childNodes.length - 1 : 0)],
      true,
      reverse,
    );
  }
}

/** The ancestors of a node, from the nearest. */
export class AncestorIterator extends GoogIterator<Node> {
  private upcoming: Node | null;

  constructor(node: Node | null, includeNode?: boolean) {
    super();
    this.upcoming = node && !includeNode ? node.parentNode : node;
  }

  override next(): IteratorResult<Node> {
    const node = this.upcoming;
    if (node) this.upcoming = node.parentNode;
    return resultFor(node);
  }
}
