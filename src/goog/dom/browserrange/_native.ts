/** @fileoverview Makes the browser's own ranges. */

import {pointBefore} from '../_points.js';
import {canHaveChildren, getOwnerDocument} from '../dom.js';
import {NodeType} from '../nodetype.js';

export function canHoldPoint(node: Node): boolean {
  return canHaveChildren(node) || node.nodeType === NodeType.TEXT;
}

export function rangeBetween(
  startNode: Node,
  startOffset: number,
  endNode: Node,
  endOffset: number,
): Range {
  const range = getOwnerDocument(startNode).createRange();
  range.setStart(startNode, startOffset);
  range.setEnd(endNode, endOffset);
  return range;
}

/** From the first leaf of `node` to its last, or around it if it can have no content. */
export function rangeOfContents(node: Node): Range {
  if (!canHoldPoint(node)) {
    const before = pointBefore(node);
    return rangeBetween(before.node, before.offset, before.node, before.offset + 1);
  }
  let first = node;
  let last = node;
  while (first.firstChild && canHoldPoint(first.firstChild)) first = first.firstChild;
  while (last.lastChild && canHoldPoint(last.lastChild)) last = last.lastChild;
  return rangeBetween(
    first,
    0,
    last,
    last.nodeType === NodeType.TEXT ? (last as Text).length : last.childNodes.length,
  );
}
