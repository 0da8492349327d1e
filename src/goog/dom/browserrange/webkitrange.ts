/**
 * @fileoverview The wrapper of a range in Safari and Chromium.
 * @provide goog.dom.browserrange.WebKitRange = WebKitRange
 */

import {W3cRange} from './w3crange.js';

/** Can select backwards, and never shares its range with the selection that it sets. */
export class WebKitRange extends W3cRange {
  constructor(range: Range) {
    super(range);
  }

  /** The content of `node`, from its first leaf to its last. */
  static override createFromNodeContents(node: Node): WebKitRange {
    return new WebKitRange(W3cRange.getBrowserRangeForNode(node));
  }

  /** The range between two points, which must be in document order. */
  static override createFromNodes(
    startNode: Node,
    startOffset: number,
    endNode: Node,
    endOffset: number,
  ): WebKitRange {
    return new WebKitRange(
      W3cRange.getBrowserRangeForNodes(startNode, startOffset, endNode, endOffset),
    );
  }

  /** @closure param {?Selection} selection */
  protected override selectInternal(selection: Selection, isReversed?: boolean): void {
    const start = {node: this.getStartNode(), offset: this.getStartOffset()};
    const end = {node: this.getEndNode(), offset: this.getEndOffset()};
    const anchor = isReversed ? end : start;
    const focus = isReversed ? start : end;
    selection.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
  }
}
