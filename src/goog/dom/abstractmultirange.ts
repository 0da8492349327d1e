/**
 * @fileoverview The base of ranges that have several parts.
 * @provide goog.dom.AbstractMultiRange = AbstractMultiRange
 */

import {AbstractRange} from './abstractrange.js';
import {insertSiblingAfter, insertSiblingBefore} from './dom.js';
import {TextRange} from './textrange.js';

/** Nodes are inserted beside the first or last node, never into it. */
export abstract class AbstractMultiRange extends AbstractRange {
  constructor() {
    super();
  }

  /** @closure param {?goog.dom.AbstractRange} other */
  override containsRange(other: AbstractRange, allowsPartial?: boolean): boolean {
    const parts = this.getTextRanges();
    const isHeld = (wanted: TextRange) =>
      parts.some((part) => part.containsRange(wanted, allowsPartial));
    return allowsPartial ? other.getTextRanges().some(isHeld) : other.getTextRanges().every(isHeld);
  }

  /** @closure param {?Node} node */
  override containsNode(node: Node, allowsPartial?: boolean): boolean {
    return this.containsRange(TextRange.createFromNodeContents(node), allowsPartial);
  }

  override insertNode(node: Node, isBefore: boolean): Node {
    if (isBefore) insertSiblingBefore(node, this.getStartNode());
    else insertSiblingAfter(node, this.getEndNode());
    return node;
  }

  override surroundWithNodes(first: Element, last: Element): void {
    this.insertNode(first, true);
    this.insertNode(last, false);
  }
}
