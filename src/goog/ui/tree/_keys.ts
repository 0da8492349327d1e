/** @fileoverview Where the arrow keys lead in a tree. */

import type {BrowserEvent} from '../../events/browserevent.js';
import {KeyCodes} from '../../events/keycodes.js';
import type {BaseNode} from './basenode.js';

/** The parent, unless that is a hidden root or lies outside the tree. */
export function shownParentOf(node: BaseNode): BaseNode | null {
  const parent = node.getParent() as BaseNode | null;
  const tree = node.getTree()!;
  const isHidden = !tree.getShowRootNode() && parent === tree;
  return isHidden || node === tree ? null : parent;
}

function stepSideways(node: BaseNode, isInward: boolean, mayCollapse: boolean): void {
  const leave = () => node.getParent() && shownParentOf(node)?.select();
  if (!node.hasChildren()) {
    if (!isInward) leave();
  } else if (isInward) {
    if (node.getExpanded()) node.getFirstChild()!.select();
    else node.setExpanded(true);
  } else if (node.getExpanded() && mayCollapse) {
    node.setExpanded(false);
  } else {
    leave();
  }
}

/** Acts on an arrow key at the selected node, and tells whether it was one. */
export function followArrow(node: BaseNode, event: BrowserEvent, mayCollapse: boolean): boolean {
  const key = event.keyCode;
  if (key === KeyCodes.UP) node.getPreviousShownNode()?.select();
  else if (key === KeyCodes.DOWN) node.getNextShownNode()?.select();
  else if (key !== KeyCodes.LEFT && key !== KeyCodes.RIGHT) return false;
  else if (!event.altKey)
    stepSideways(node, (key === KeyCodes.LEFT) === node.isRightToLeft(), mayCollapse);
  return true;
}
