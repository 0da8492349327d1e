/**
 * @fileoverview The base of the wrappers of the browser's range. Programs use `goog.dom.Range`.
 * @provide goog.dom.browserrange.AbstractRange = AbstractRange
 */

import {abstractMethod} from '../../../base/base.js';
import {Coordinate} from '../../math/coordinate.js';
import {htmlEscape} from '../../string/string.js';
import type {RangeIterator} from '../abstractrange.js';
import {canHaveChildren, getOuterHtml} from '../dom.js';
import {NodeType} from '../nodetype.js';
import {RangeEndpoint} from '../rangeendpoint.js';
import {TextRangeIterator} from '../textrangeiterator.js';
import {rangeOfContents} from './_native.js';

/** The markup for the position of `walk`. */
function markupAt(walk: RangeIterator): string {
  const node = walk.node!;
  if (node.nodeType === NodeType.TEXT)
    return htmlEscape(
      (node as Text).data.substring(walk.getStartTextOffset(), walk.getEndTextOffset()),
    );
  if (node.nodeType !== NodeType.ELEMENT) return '';
  if (walk.isEndTag()) return canHaveChildren(node) ? `</${node.nodeName}>` : '';
  return getOuterHtml(node.cloneNode(false) as Element).replace(/<\/[^<>"]+>$/, '');
}

/** Has what follows from the methods that a subclass supplies. */
export class AbstractRange {
  constructor() {}

  /** An independent copy. */
  clone(): AbstractRange {
    return abstractMethod();
  }

  /** The browser's own range. */
  getBrowserRange(): Range {
    return abstractMethod();
  }

  /** The deepest node that holds all of the range. */
  getContainer(): Node {
    return abstractMethod();
  }

  /** The node in which the range starts. */
  getStartNode(): Node {
    return abstractMethod();
  }

  /** The offset of the start in its node. */
  getStartOffset(): number {
    return abstractMethod();
  }

  /** The node in which the range ends. */
  getEndNode(): Node {
    return abstractMethod();
  }

  /** The offset of the end in its node. */
  getEndOffset(): number {
    return abstractMethod();
  }

  /** Negative, 0 or positive as an end of this range is before, at or after an end of `other`. */
  compareBrowserRangeEndpoints(
    other: Range,
    ownEnd: RangeEndpoint,
    otherEnd: RangeEndpoint,
  ): number {
    return abstractMethod();
  }

  /** Tells whether the range is a mere point. */
  isCollapsed(): boolean {
    return abstractMethod();
  }

  /** The text, without markup. */
  getText(): string {
    return abstractMethod();
  }

  /** The content as balanced markup. */
  getValidHtml(): string {
    return abstractMethod();
  }

  /** Makes this the window's selection. */
  select(isReversed?: boolean): void {
    abstractMethod();
  }

  /** Deletes the content from the document. */
  removeContents(): void {
    abstractMethod();
  }

  /** Moves the content into `element`, which takes its place and is given back. */
  surroundContents(element: Element): Element {
    return abstractMethod();
  }

  /** Puts `node` at the start or the end, and gives it back. */
  insertNode(node: Node, isBefore: boolean): Node {
    return abstractMethod();
  }

  /** Puts one node at the start and another at the end. */
  surroundWithNodes(first: Element, last: Element): void {
    abstractMethod();
  }

  /** Shrinks the range to its start or its end. */
  collapse(toStart: boolean): void {
    abstractMethod();
  }

  /** The top left of the first box in the viewport, or null if nothing is drawn. */
  getStartPosition(): Coordinate | null {
    const box = this.getBrowserRange().getClientRects()[0];
    return box ? new Coordinate(box.left, box.top) : null;
  }

  /** The bottom right of the last box in the viewport, or null if nothing is drawn. */
  getEndPosition(): Coordinate | null {
    const boxes = this.getBrowserRange().getClientRects();
    const box = boxes[boxes.length - 1];
    return box ? new Coordinate(box.right, box.bottom) : null;
  }

  /** Tells whether all of `other` is in this range, or with `allowsPartial` whether they touch. */
  containsRange(other: AbstractRange, allowsPartial?: boolean): boolean {
    return this.covers(other.getBrowserRange(), allowsPartial);
  }

  /** Like `containsRange`, for the content of `node`. */
  containsNode(node: Node, allowsPartial?: boolean): boolean {
    return this.covers(rangeOfContents(node), allowsPartial);
  }

  /** The tags and text between the two ends. The tags need not be balanced. */
  getHtmlFragment(): string {
    let html = '';
    for (const walk = this.__iterator__(); !walk.next().done;) html += markupAt(walk);
    return html;
  }

  /** Walks the tags and text. */
  __iterator__(wantsKeys?: boolean): RangeIterator {
    return new TextRangeIterator(
      this.getStartNode(),
      this.getStartOffset(),
      this.getEndNode(),
      this.getEndOffset(),
    );
  }

  private covers(other: Range, allowsPartial?: boolean): boolean {
    const mustReach = allowsPartial ? RangeEndpoint.START : RangeEndpoint.END;
    const mustPrecede = allowsPartial ? RangeEndpoint.END : RangeEndpoint.START;
    return (
      this.compareBrowserRangeEndpoints(other, RangeEndpoint.END, mustReach) >= 0 &&
      this.compareBrowserRangeEndpoints(other, RangeEndpoint.START, mustPrecede) <= 0
    );
  }
}
