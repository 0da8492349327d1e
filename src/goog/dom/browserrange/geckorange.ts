/**
 * @fileoverview The wrapper of a range in Firefox.
 * @provide goog.dom.browserrange.GeckoRange = GeckoRange
 */

import {W3cRange} from './w3crange.js';

/** Can select backwards. */
export class GeckoRange extends W3cRange {
  constructor(range: Range) {
    super(range);
  }

  /** The content of `node`, from its first leaf to its last. */
  static override createFromNodeContents(node: Node): GeckoRange {
    return new GeckoRange(W3cRange.getBrowserRangeForNode(node));
  }

  /** The range between two points, which must be in document order. */
  static override createFromNodes(
    startNode: Node,
    startOffset: number,
    endNode: Node,
    endOffset: number,
  ): GeckoRange {
    return new GeckoRange(
      W3cRange.getBrowserRangeForNodes(startNode, startOffset, endNode, endOffset),
    );
  }

  /** @closure param {?Selection} selection */
  protected override selectInternal(selection: Selection, isReversed?: boolean): void {
    if (isReversed && !this.isCollapsed())
      selection.setBaseAndExtent(
        this.getEndNode(),
        this.getEndOffset(),
        this.getStartNode(),
        this.getStartOffset(),
      );
    else super.selectInternal(selection, isReversed);
  }
}
