/** @fileoverview Boundary points: a node, and an offset among its children or characters. */

import {compareNodeOrder, contains} from './dom.js';
import {NodeType} from './nodetype.js';

export interface Point {
  node: Node;
  offset: number;
}

/** The point just before `node`, which must have a parent. */
export function pointBefore(node: Node): Point {
  const parent = node.parentNode!;
  return {node: parent, offset: Array.prototype.indexOf.call(parent.childNodes, node)};
}

/** Takes a point between two children for the start of the second. */
function intoChild(point: Point): Point {
  const child = point.offset ? point.node.childNodes[point.offset] : null;
  return child ? {node: child, offset: 0} : point;
}

const isEndOfElement = ({node, offset}: Point): boolean =>
  node.nodeType === NodeType.ELEMENT && offset > 0;

/** Tells whether `a` comes later in the document than `b`. Offsets may be out of range. */
export function isAfter(a: Point, b: Point): boolean {
  if (a.node === b.node) return a.offset > b.offset;
  const first = intoChild(a);
  const second = intoChild(b);
  if (isEndOfElement(first) && contains(first.node, b.node)) return true;
  if (isEndOfElement(second) && contains(second.node, first.node)) return false;
  return (compareNodeOrder(first.node, second.node) || first.offset - second.offset) > 0;
}
