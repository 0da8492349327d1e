/** @fileoverview Moving and removing nodes. */

import {assert} from '../asserts/asserts.js';
import {NodeType} from './nodetype.js';

const CHILDLESS =
  /^(?:APPLET|AREA|BASE|BR|COL|COMMAND|EMBED|HR|I?FRAME|IMG|INPUT|ISINDEX|KEYGEN|LINK|META|NOFRAMES|NOSCRIPT|OBJECT|PARAM|SCRIPT|SOURCE|STYLE|TRACK|WBR)$/;

/** Tells whether `node` is an element that shows its children, unlike `<br>` or `<script>`. */
export function canHaveChildren(node: Node | null): boolean {
  return node!.nodeType === NodeType.ELEMENT && !CHILDLESS.test((node as Element).tagName);
}

/** Makes `child` the last child of `parent`. */
export function appendChild(parent: Node | null, child: Node | null): void {
  assert(parent != null && child != null, 'goog.dom.appendChild expects non-null arguments');
  parent!.appendChild(child!);
}

/** Empties `node`. */
export function removeChildren(node: Node | null): void {
  for (let child; (child = node!.firstChild);) node!.removeChild(child);
}

/** Puts `node` just before `sibling`, if that has a parent. */
export function insertSiblingBefore(node: Node | null, sibling: Node | null): void {
  assert(
    node != null && sibling != null,
    'goog.dom.insertSiblingBefore expects non-null arguments',
  );
  sibling!.parentNode?.insertBefore(node!, sibling);
}

/** Puts `node` just after `sibling`, if that has a parent. */
export function insertSiblingAfter(node: Node | null, sibling: Node | null): void {
  assert(node != null && sibling != null, 'goog.dom.insertSiblingAfter expects non-null arguments');
  sibling!.parentNode?.insertBefore(node!, sibling!.nextSibling);
}

/** Puts `child` before the child node at `index`, or last if there is none. */
export function insertChildAt(parent: Element | null, child: Node | null, index: number): void {
  assert(parent != null, 'goog.dom.insertChildAt expects a non-null parent');
  parent!.insertBefore(child!, parent!.childNodes[index] || null);
}

/** Takes `node` out of its parent and returns it. Null if it had no parent. */
export function removeNode(node: Node | null): Node | null {
  return node?.parentNode ? node.parentNode.removeChild(node) : null;
}

/** Puts `node` in the place of `old`, if that has a parent. */
export function replaceNode(node: Node | null, old: Node | null): void {
  assert(node != null && old != null, 'goog.dom.replaceNode expects non-null arguments');
  old!.parentNode?.replaceChild(node!, old!);
}

/** Replaces the children of `target` with copies of those of `source`. */
export function copyContents(target: Node | null, source: Node | null): void {
  assert(target != null && source != null, 'goog.dom.copyContents expects non-null arguments');
  // Copied first, since either may contain the other.
  const copy = source!.cloneNode(true);
  removeChildren(target);
  while (copy.firstChild) target!.appendChild(copy.firstChild);
}

/** Replaces `element` with its children and returns it. Does nothing if it has no parent, or that is a fragment. */
export function flattenElement(element: Element | null): Element | null | undefined {
  const parent = element!.parentNode;
  if (!parent || parent.nodeType === NodeType.DOCUMENT_FRAGMENT) return undefined;
  for (let child; (child = element!.firstChild);) parent.insertBefore(child, element);
  removeNode(element);
  return element;
}
