/**
 * @fileoverview The wrapper of a standard range.
 * @provide goog.dom.browserrange.W3cRange = W3cRange
 */

import type {Point} from '../_points.js';
import {
  getOuterHtml,
  getOwnerDocument,
  getRawTextContent,
  getWindow,
  isElement,
  removeNode,
} from '../dom.js';
import {NodeType} from '../nodetype.js';
import {RangeEndpoint} from '../rangeendpoint.js';
import {rangeBetween, rangeOfContents} from './_native.js';
import {AbstractRange} from './abstractrange.js';

/** Follows a point in a text node into the pieces into which the `inserted` nodes have cut that. */
function acrossCuts({node, offset}: Point, inserted: Node[]): Point {
  while (node.nodeType === NodeType.TEXT && offset > (node as Text).length) {
    offset -= (node as Text).length;
    do node = node.nextSibling!;
    while (inserted.includes(node));
  }
  return {node, offset};
}

/** Works on the range that it is given, not on a copy. */
export class W3cRange extends AbstractRange {
  private readonly range: Range;

  constructor(range: Range) {
    super();
    this.range = range;
  }

  /** The content of `node`, from its first leaf to its last. */
  static createFromNodeContents(node: Node): W3cRange {
    return new W3cRange(W3cRange.getBrowserRangeForNode(node));
  }

  /** The range between two points, which must be in document order. */
  static createFromNodes(
    startNode: Node,
    startOffset: number,
    endNode: Node,
    endOffset: number,
  ): W3cRange {
    return new W3cRange(
      W3cRange.getBrowserRangeForNodes(startNode, startOffset, endNode, endOffset),
    );
  }

  /** The browser's range for `createFromNodeContents`. */
  protected static getBrowserRangeForNode(node: Node): Range {
    return rangeOfContents(node);
  }

  /** The browser's range for `createFromNodes`. */
  protected static getBrowserRangeForNodes(
    startNode: Node,
    startOffset: number,
    endNode: Node,
    endOffset: number,
  ): Range {
    return rangeBetween(startNode, startOffset, endNode, endOffset);
  }

  override clone(): W3cRange {
    const type: any = this.constructor;
    return new type(this.range.cloneRange());
  }

  override getBrowserRange(): Range {
    return this.range;
  }

  override getContainer(): Node {
    return this.range.commonAncestorContainer!;
  }

  override getStartNode(): Node {
    return this.range.startContainer!;
  }

  override getStartOffset(): number {
    return this.range.startOffset;
  }

  override getEndNode(): Node {
    return this.range.endContainer!;
  }

  override getEndOffset(): number {
    return this.range.endOffset;
  }

  override isCollapsed(): boolean {
    return this.range.collapsed;
  }

  override getText(): string {
    return this.range.toString();
  }

  override compareBrowserRangeEndpoints(
    other: Range,
    ownEnd: RangeEndpoint,
    otherEnd: RangeEndpoint,
  ): number {
    const fromStart = ownEnd === RangeEndpoint.START;
    // These constants name the other range's end first.
    const withStart = fromStart ? Range.START_TO_START : Range.START_TO_END;
    const withEnd = fromStart ? Range.END_TO_START : Range.END_TO_END;
    return this.range.compareBoundaryPoints(
      otherEnd === RangeEndpoint.START ? withStart : withEnd,
      other,
    );
  }

  /** Nothing at all, or text with tags after it, comes in a copy of the element around it. */
  override getValidHtml(): string {
    const holder = getOwnerDocument(this.range.startContainer).createElement('div');
    holder.appendChild(this.range.cloneContents());
    const html = holder.innerHTML;
    const firstTag = html.indexOf('<');
    if (firstTag === 0 || (firstTag < 0 && !this.isCollapsed())) return html;
    const container = this.getContainer();
    const shell = (isElement(container) ? container : container.parentNode!).cloneNode(false);
    return getOuterHtml(shell as Element).replace('>', () => '>' + html);
  }

  override select(isReversed?: boolean): void {
    this.selectInternal(this.selection()!, isReversed);
  }

  /** Makes this range all that `selection` holds. This class ignores the direction. */
  protected selectInternal(selection: Selection, isReversed?: boolean): void {
    selection.removeAllRanges();
    selection.addRange(this.range);
  }

  /** Also removes the nodes on either side of the gap, if they have no text. */
  override removeContents(): void {
    this.range.deleteContents();
    const after: Node | undefined = this.range.startContainer.childNodes[this.range.startOffset];
    if (!after) return;
    [after, after.previousSibling].forEach((node) => {
      if (node && !getRawTextContent(node)) removeNode(node);
    });
  }

  override surroundContents(element: Element): Element {
    this.range.surroundContents(element);
    return element;
  }

  override insertNode(node: Node, isBefore: boolean): Node {
    this.edge(isBefore).insertNode(node);
    return node;
  }

  /** The selection keeps its offsets, in whichever piece of a text node they then fall. */
  override surroundWithNodes(first: Element, last: Element): void {
    const selection = this.selection();
    const selected = selection?.rangeCount ? selection.getRangeAt(0) : null;
    const points = selected && [
      {node: selected.startContainer, offset: selected.startOffset},
      {node: selected.endContainer, offset: selected.endOffset},
    ];
    const start = this.edge(true);
    this.edge(false).insertNode(last);
    start.insertNode(first);
    if (!points) return;
    const moved = points.map((point) => acrossCuts(point, [first, last]));
    selection!.setBaseAndExtent(moved[0].node, moved[0].offset, moved[1].node, moved[1].offset);
  }

  override collapse(toStart: boolean): void {
    this.range.collapse(toStart);
  }

  private edge(isStart: boolean): Range {
    const edge = this.range.cloneRange();
    edge.collapse(isStart);
    return edge;
  }

  private selection(): Selection | null {
    return getWindow(getOwnerDocument(this.getStartNode())).getSelection();
  }
}
