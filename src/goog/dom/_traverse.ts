/** @fileoverview Finding one's way from a node. */

import {isObject} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import type {ElementOf, NodeTest, Tag} from './_types.js';
import {NodeType} from './nodetype.js';

const PRECEDING = 2;
const CONTAINED_BY = 16;

/** Tells whether `value` has the `nodeType` of a node. */
export function isNodeLike(value: any): boolean {
  return isObject(value) && value.nodeType > 0;
}

/** Tells whether `value` has the `nodeType` of an element. */
export function isElement(value: any): boolean {
  return isObject(value) && value.nodeType == NodeType.ELEMENT;
}

/** Tells whether `value` has the `length` and `item` of a list of nodes. */
export function isNodeList(value: object | null): boolean {
  const list: any = value;
  return typeof list?.length === 'number' && typeof list.item === 'function';
}

/**
 * The children that are elements, as a live list.
 * @closure return {!Array<!Element>|!NodeList<!Element>}
 */
export function getChildren(element: Element | null): HTMLCollectionOf<Element> {
  const parent: any = element;
  return parent.children || Array.prototype.filter.call(parent.childNodes, isElement);
}

/** The first element from `node` on. For a doctype, and for XML libraries with no element links. */
function skipToElement(node: any, isForward: boolean): Element | null {
  while (node && !isElement(node)) node = isForward ? node.nextSibling : node.previousSibling;
  return node;
}

/** The first child that is an element, or null. */
export function getFirstElementChild(node: Node | null): Element | null {
  return (node as Element).firstElementChild || skipToElement(node!.firstChild, true);
}

/** The last child that is an element, or null. */
export function getLastElementChild(node: Node | null): Element | null {
  return (node as Element).lastElementChild || skipToElement(node!.lastChild, false);
}

/** The nearest later sibling that is an element, or null. */
export function getNextElementSibling(node: Node | null): Element | null {
  return (node as Element).nextElementSibling || skipToElement(node!.nextSibling, true);
}

/** The nearest earlier sibling that is an element, or null. */
export function getPreviousElementSibling(node: Node | null): Element | null {
  return (node as Element).previousElementSibling || skipToElement(node!.previousSibling, false);
}

/** The parent, if it is an element. */
export function getParentElement(element: Element | null): Element | null {
  const parent = element!.parentNode;
  return isElement(parent) ? (parent as Element) : null;
}

/** The node after `node` in document order, or null. */
export function getNextNode(node: Node | null): Node | null {
  let next: Node | null = node && node.firstChild;
  for (; node && !next; node = node.parentNode) next = node.nextSibling;
  return next || null;
}

/** The node before `node` in document order, or null. */
export function getPreviousNode(node: Node | null): Node | null {
  if (!node) return null;
  let previous: Node | null = node.previousSibling;
  while (previous?.lastChild) previous = previous.lastChild;
  return previous || node.parentNode;
}

/** Tells whether `node` is `parent` or inside it. False if either is missing. */
export function contains(parent: Node | null | undefined, node: Node | null | undefined): boolean {
  if (!parent || !node) return false;
  if (typeof parent.contains === 'function') return parent === node || parent.contains(node);
  // Some XML libraries lack the method, and a field of that name hides a form's.
  while (node && node !== parent) node = node.parentNode;
  return !!node;
}

/** Tells whether `node` is in its document's own tree, which excludes shadow trees. */
export function isInDocument(node: Node): boolean {
  return !!(node.ownerDocument!.compareDocumentPosition(node) & CONTAINED_BY);
}

/** -1, 0 or 1, for sorting nodes into document order. */
export function compareNodeOrder(a: Node | null, b: Node | null): number {
  return a === b ? 0 : a!.compareDocumentPosition(b!) & PRECEDING ? 1 : -1;
}

/** The deepest node that is or contains each of `nodes`, or null. */
export function findCommonAncestor(...nodes: Array<Node | null>): Node | null {
  return commonAncestorOf(nodes);
}

/** `findCommonAncestor` of an array. */
export function commonAncestorOf(nodes: Array<Node | null>): Node | null {
  const lineage: Node[] = [];
  for (let node = nodes[0]; node; node = node.parentNode) lineage.push(node);
  lineage.reverse();
  for (let at = 1; at < nodes.length; at++) {
    let depth = 0;
    for (let node = nodes[at]; node; node = node.parentNode) depth++;
    // Climb until both lines have the same node at the same depth.
    for (let node = nodes[at]; node && node !== lineage[depth - 1]; node = node.parentNode) depth--;
    lineage.length = depth;
  }
  return lineage.pop() || null;
}

/** The nearest ancestor that `test` accepts, or null. At most `maxSteps` are taken from the first one tried. */
export function getAncestor(
  node: Node | null,
  test: NodeTest,
  includeNode?: boolean,
  maxSteps?: number,
): Node | null {
  if (node && !includeNode) node = node.parentNode;
  for (let steps = maxSteps ?? Infinity; node && steps >= 0; steps--) {
    // A field of this name hides its form's parent, and the climb would never end.
    assert((node as HTMLInputElement).name != 'parentNode');
    if (test(node)) return node;
    node = node.parentNode;
  }
  return null;
}

/**
 * The nearest of `node` and its ancestors with the tag and the class. Null if neither is given.
 * @closure param {?(goog.dom.TagName<T>|string)=} tag
 * @closure return {?ElementOf(T)}
 */
export function getAncestorByTagNameAndClass<T extends Tag>(
  node: Node | null,
  tag?: T | null,
  className?: string | null,
  maxSteps?: number,
): ElementOf<T> | null {
  if (!tag && !className) return null;
  const name = tag && String(tag).toUpperCase();
  const matches = (ancestor: any): boolean =>
    (!name || ancestor.nodeName === name) &&
    (!className ||
      (typeof ancestor.className === 'string' &&
        ancestor.className.split(/\s+/).indexOf(className) >= 0));
  return getAncestor(node, matches, true, maxSteps) as any;
}

/** The nearest of `node` and its ancestors with the class, or null. */
export function getAncestorByClass(
  node: Node | null,
  className: string,
  maxSteps?: number,
): Element | null {
  return getAncestorByTagNameAndClass(node, '', className, maxSteps);
}

/** The first node under `root`, in document order, that `test` accepts. */
export function findNode(root: Node | null, test: NodeTest): Node | null | undefined {
  const open: Node[] = [];
  let node: Node | null = root && root.firstChild;
  while (node || open.length) {
    if (node) {
      if (test(node)) return node;
      open.push(node);
      node = node.firstChild;
    } else {
      node = open.pop()!.nextSibling;
    }
  }
  return undefined;
}

/** All nodes under `root` that `test` accepts, in document order. */
export function findNodes(root: Node | null, test: NodeTest): Node[] {
  const found: Node[] = [];
  findNode(root, (node) => {
    if (test(node)) found.push(node);
    return false;
  });
  return found;
}

/** The first element under `root` that `test` accepts, or null. */
export function findElement(
  root: Element | Document,
  test: (element: Element) => boolean,
): Element | null {
  return (findNode(root, (node) => isElement(node) && test(node as Element)) ||
    null) as Element | null;
}

/** All elements under `root` that `test` accepts, in document order. */
export function findElements(
  root: Element | Document,
  test: (element: Element) => boolean,
): Element[] {
  return Array.prototype.filter.call(root.querySelectorAll('*'), (element) => test(element));
}
