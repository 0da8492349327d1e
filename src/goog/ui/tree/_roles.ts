/** @fileoverview The roles and states of a node's elements. */

import type {BaseNode} from './basenode.js';

/** Marks a node's element as an item that its label names. */
export function markItem(node: BaseNode, element: Element, icons: Array<Element | null>): void {
  element.setAttribute('role', 'treeitem');
  element.setAttribute('aria-selected', 'false');
  element.setAttribute('aria-level', `${node.getDepth()}`);
  const label = node.getLabelElement();
  if (label) element.setAttribute('aria-labelledby', (label.id ||= `${node.getId()}.label`));
  icons.forEach((icon) => icon?.setAttribute('role', 'presentation'));
}

/** Marks the element that holds a node's children, and if they are drawn, the place of each. */
export function markChildren(node: BaseNode, element: Element, group: Element): void {
  group.setAttribute('role', 'group');
  if (!group.firstChild) return;
  element.setAttribute('aria-expanded', 'false');
  const count = node.getChildCount();
  for (let at = 0; at < count; at++) {
    const item = node.getChildAt(at)!.getElement()!;
    item.setAttribute('aria-setsize', `${count}`);
    item.setAttribute('aria-posinset', `${at + 1}`);
  }
}
