/**
 * @fileoverview Ranges as an editor needs them.
 * @provide goog.editor.range
 * @provide goog.editor.range.Point
 */

import type {AbstractRange} from '../dom/abstractrange.js';
import * as dom from '../dom/dom.js';
import {NodeType} from '../dom/nodetype.js';
import {createCaret, createFromNodes, createFromWindow} from '../dom/range.js';
import {SavedCaretRange} from '../dom/savedcaretrange.js';
import type {TagName} from '../dom/tagname.js';
import {indexOf, isText} from './_nodes.js';
import * as nodes from './node.js';
import {getContainer} from './style.js';

/**
 * A place between two children, or two characters, of a node.
 * @final
 */
export class Point {
  node: Node;
  offset: number;

  constructor(node: Node, offset: number) {
    this.node = node;
    this.offset = offset;
  }

  /**
   * The same place, in the innermost node. Between two nodes that is in the second, or with
   * `prefersLeft` in the first. With `avoidsVoid` it is never in an element such as `<br>`.
   */
  static createDeepestPoint(
    node: Node,
    offset: number,
    prefersLeft?: boolean,
    avoidsVoid?: boolean,
  ): Point {
    while (node.nodeType === NodeType.ELEMENT && node.lastChild) {
      const right: Node | undefined = node.childNodes[offset];
      const left: Node | null = right ? right.previousSibling : node.lastChild;
      const child: Node = right && !(prefersLeft && left) ? right : left!;
      if (avoidsVoid && child.nodeType === NodeType.ELEMENT && !dom.canHaveChildren(child)) break;
      node = child;
      offset = child === right ? 0 : nodes.getLength(child);
    }
    return new Point(node, offset);
  }

  /** The place after the node's last child or character. */
  static getPointAtEndOfNode(node: Node): Point {
    return new Point(node, nodes.getLength(node));
  }

  /** The place just before this point's node. */
  getParentPoint(): Point {
    return new Point(this.node.parentNode!, indexOf(this.node));
  }
}

const between = (anchor: Point, focus: Point): AbstractRange =>
  createFromNodes(anchor.node, anchor.offset, focus.node, focus.offset);

const startOf = (range: AbstractRange): Point =>
  new Point(range.getStartNode(), range.getStartOffset());

const endOf = (range: AbstractRange): Point => new Point(range.getEndNode(), range.getEndOffset());

const isAtEnd = ({node, offset}: Point): boolean => offset === nodes.getLength(node);

const after = (node: Node): Point => new Point(node.parentNode!, indexOf(node) + 1);

/** The part of `range` that is in `element`. Null if neither of its ends is. */
export function narrow(range: AbstractRange, element: Element): AbstractRange | null {
  const startsInside = dom.contains(element, range.getStartNode());
  const endsInside = dom.contains(element, range.getEndNode());
  if (startsInside === endsInside) return startsInside ? range.clone() : null;
  return startsInside
    ? between(startOf(range), Point.getPointAtEndOfNode(nodes.getRightMostLeaf(element)))
    : between(new Point(nodes.getLeftMostLeaf(element), 0), endOf(range));
}

/** A range that looks the same, and takes in the tags of all that it fills, up to `limit`. */
export function expand(range: AbstractRange, limit?: Node | null): AbstractRange {
  const container = range.getContainerElement();
  const mayLeave = ({node}: Point): boolean => node !== container && node !== limit;
  let start = startOf(range);
  let end = endOf(range);
  while (mayLeave(start) && !start.offset) start = start.getParentPoint();
  while (mayLeave(end) && isAtEnd(end)) end = after(end.node);
  while (start.node === end.node && end.node !== limit && !start.offset && isAtEnd(end)) {
    start = start.getParentPoint();
    end = after(end.node);
  }
  return between(start, end);
}

/** Puts the caret at the start of the node's first leaf. */
export function selectNodeStart(node: Node): void {
  createCaret(nodes.getLeftMostLeaf(node), 0).select();
}

/** Puts the caret just before or just after `node`, and gives it. */
export function placeCursorNextTo(node: Node, isBefore: boolean): AbstractRange {
  const offset = indexOf(node) + (isBefore ? 0 : 1);
  const point = Point.createDeepestPoint(node.parentNode!, offset, isBefore, true);
  const caret = createCaret(point.node, point.offset);
  caret.select();
  return caret;
}

/** One end of `range`, in the innermost node. */
export function getDeepEndPoint(range: AbstractRange, isStart: boolean): Point {
  const {node, offset} = isStart ? startOf(range) : endOf(range);
  return Point.createDeepestPoint(node, offset);
}

/** Joins the neighbouring text nodes under `node`, and removes the empty ones. */
export function normalizeNode(node: Node): void {
  node.normalize();
}

/** Gives a function that finds `point` again once the text nodes beside it have been joined. */
function acrossJoining(point: Point): () => Point {
  if (!isText(point.node)) return () => point;
  const parent = point.node.parentNode!;
  let offset = point.offset;
  let fence = point.node.previousSibling;
  for (; isText(fence); fence = fence!.previousSibling) offset += nodes.getLength(fence!);
  return () => {
    // If all that text was empty, it has gone.
    const joined = fence ? fence.nextSibling : parent.firstChild || parent;
    return joined ? new Point(joined, offset) : Point.getPointAtEndOfNode(fence!);
  };
}

/** Call this before normalizing. Afterwards, the function that it gives makes the same range anew. */
export function normalize(range: AbstractRange): () => AbstractRange {
  const isReversed = range.isReversed();
  const anchor = acrossJoining(getDeepEndPoint(range, !isReversed));
  const focus = acrossJoining(getDeepEndPoint(range, isReversed));
  return () => between(anchor(), focus());
}

/** Normalizes `node` and the block around `range`, and gives the range as it then is. */
export function rangePreservingNormalize(
  node: Node | null,
  range: AbstractRange | null,
): AbstractRange | null {
  const remake = range && normalize(range);
  // WebKit moves a caret out of inline elements, so the whole block has to be in order.
  const block = range && getContainer(range.getContainerElement());
  const scope = block ? dom.findCommonAncestor(block, node) : node;
  if (scope) normalizeNode(scope);
  return remake && remake();
}

/** Normalizes `node` and the block around the selection, which stays. */
export function selectionPreservingNormalize(node: Node): void {
  const selected = createFromWindow(dom.getWindow(dom.getOwnerDocument(node)));
  rangePreservingNormalize(node, selected)?.select();
}

/** Tells whether all of `range` is in one field. */
export function isEditable(range: AbstractRange): boolean {
  const container = range.getContainerElement()!;
  return nodes.isEditableContainer(container) || nodes.isEditable(container);
}

/**
 * Tells whether `range` is in, holds or reaches into an element with this tag.
 * @closure param {!goog.dom.TagName} tag
 */
export function intersectsTag(range: AbstractRange, tag: TagName<any> | string): boolean {
  if (dom.getAncestorByTagNameAndClass(range.getContainerElement(), tag)) return true;
  for (const walk = range.__iterator__(); !walk.next().done;) {
    if (walk.node!.nodeName === String(tag)) return true;
  }
  return false;
}

/** Joins the text that its carets have split. */
class HealingCaretRange extends SavedCaretRange {
  constructor(range: AbstractRange) {
    super(range);
  }

  override removeCarets(range?: AbstractRange | null): AbstractRange | null | undefined {
    const first = this.getCaret(true);
    const last = this.getCaret(false);
    const scope = first && last ? dom.findCommonAncestor(first, last) : first || last;
    super.removeCarets();
    if (range) return rangePreservingNormalize(scope, range);
    if (scope) selectionPreservingNormalize(scope);
    return undefined;
  }
}

/** Like `range.saveUsingCarets()`, but leaves no split text behind, on which commands can fail. */
export function saveUsingNormalizedCarets(range: AbstractRange): SavedCaretRange {
  return new HealingCaretRange(range);
}
