/** @fileoverview Deletes the selection, as Enter does before it breaks the line. */

import type {AbstractRange} from '../../dom/abstractrange.js';
import {getRawTextContent, removeNode} from '../../dom/dom.js';
import {NodeOffset} from '../../dom/nodeoffset.js';
import {createCaret} from '../../dom/range.js';
import {NBSP} from '../_nodes.js';
import {getLength, getNextSibling, isEditableContainer, isEmpty} from '../node.js';
import {Point, selectNodeStart} from '../range.js';
import {getContainer, isContainer} from '../style.js';

/** The block that a point is in, or the one that follows it if it is between blocks. */
const blockAt = (node: Node, offset: number): Element | null =>
  getContainer((isContainer(node) && node.childNodes[offset]) || node);

/** Tells whether the block of the last thing before a point goes on after it. */
function isInsideLine(node: Node, offset: number): boolean {
  while (!offset && node.parentNode) {
    const previous = node.previousSibling;
    node = previous || node.parentNode;
    offset = previous ? getLength(previous) : 0;
  }
  const block = getContainer(node);
  const next: Node | undefined = node.childNodes[offset];
  if (block === node) return !!next && !isContainer(next);
  for (let up: Node | null = node; up !== block; up = up!.parentNode) {
    if (getNextSibling(up)) return true;
  }
  return offset !== getLength(node);
}

function opens(ancestor: Node, node: Node): boolean {
  while (node !== ancestor && !node.previousSibling) node = node.parentNode!;
  return node === ancestor;
}

/** Deletes the contents, and the nodes at the gap that are left with nothing to show. */
function cut(range: Range): void {
  range.deleteContents();
  const after: Node | undefined = range.startContainer.childNodes[range.startOffset];
  if (!after) return;
  [after, after.previousSibling].forEach((node) => {
    if (node && !getRawTextContent(node) && isEmpty(node)) removeNode(node);
  });
}

/** Moves what follows `block` into it, since the line break between them was selected. */
function join(block: Element): void {
  const next = isEditableContainer(block) ? null : getNextSibling(block);
  if (!next) return;
  if (!next.firstChild) return block.append(next);
  while (next.firstChild) block.append(next.firstChild);
  removeNode(next);
}

/** Deletes what the range holds, and puts the caret in its place. Gives the innermost point of the gap. */
export function deleteSelection(range: AbstractRange): Point {
  const native = range.getBrowserRangeObject();
  if (!range.isCollapsed()) {
    const base = range.getContainerElement()!;
    const start = range.getStartNode();
    const offset = range.getStartOffset();
    const isOneBlock = blockAt(start, offset) === blockAt(range.getEndNode(), range.getEndOffset());
    const joins = !isOneBlock && !!offset && isInsideLine(range.getEndNode(), range.getEndOffset());
    const path = new NodeOffset(start, base);
    const wasFirst = opens(base, start);

    cut(native);
    const found = path.findTargetNode(base);
    const node = found || base;
    const at = Math.min(found ? offset : wasFirst ? 0 : Infinity, getLength(node));
    const block = getContainer(node)!;
    if (joins) {
      join(block);
      native.setStart(node, at);
    }
    if (isOneBlock && isEmpty(block, true)) {
      block.textContent = NBSP;
      selectNodeStart(block.firstChild!);
    } else {
      createCaret(node, at).select();
    }
  }
  return Point.createDeepestPoint(native.startContainer, native.startOffset);
}
