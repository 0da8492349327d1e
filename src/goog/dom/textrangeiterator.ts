/**
 * @fileoverview Walks the tags and text between two points.
 * @provide goog.dom.TextRangeIterator = TextRangeIterator
 */

import {ES6_ITERATOR_DONE} from '../iter/iter.js';
import {RangeIterator} from './abstractrange.js';
import {contains} from './dom.js';
import {NodeType} from './nodetype.js';
import type {TagIterator} from './tagiterator.js';

const isElement = (node: Node | null): boolean => node?.nodeType === NodeType.ELEMENT;

/** A point between an element's children counts as the start of the child after it. */
export class TextRangeIterator extends RangeIterator {
  private first: Node | null = null;
  private firstOffset: number = 0;
  private last: Node | null = null;
  private lastOffset: number = 0;
  private hasSkippedGoal: boolean = false;

  constructor(
    startNode: Node | null,
    startOffset: number,
    endNode: Node | null,
    endOffset: number,
    reversed?: boolean,
  ) {
    super(null, reversed);
    if (!startNode || !endNode) return;
    const startsAmongChildren = isElement(startNode) && startNode.nodeName !== 'BR';
    const firstChild = startsAmongChildren ? startNode.childNodes[startOffset] : null;
    const lastChild = endNode.childNodes[endOffset];
    this.first = firstChild || startNode.lastChild || startNode;
    this.firstOffset = firstChild ? 0 : startOffset;
    this.last = lastChild || endNode;
    this.lastOffset = lastChild ? 0 : endOffset;
    this.setPosition(reversed ? this.last : this.first);
    this.depth = Math.abs(this.tagType);
    // The range starts after every child, so the node that stands for its start is not in it.
    if (startsAmongChildren && !firstChild) this.next();
  }

  /** Where the range's part of the current node starts, or -1 if that is not text. */
  override getStartTextOffset(): number {
    if (this.node!.nodeType !== NodeType.TEXT) return -1;
    return this.node === this.first ? this.firstOffset : 0;
  }

  /** Where the range's part of the current node ends, or -1 if that is not text. */
  override getEndTextOffset(): number {
    if (this.node!.nodeType !== NodeType.TEXT) return -1;
    return this.node === this.last ? this.lastOffset : (this.node as Text).length;
  }

  override getStartNode(): Node | null {
    return this.first;
  }

  /** Starts the range at the start of `node`. A walk that has not begun moves there. */
  setStartNode(node: Node): void {
    if (!this.isStarted()) this.setPosition(node);
    this.first = node;
    this.firstOffset = 0;
  }

  override getEndNode(): Node | null {
    return this.last;
  }

  /** Ends the range at the start of `node`. */
  setEndNode(node: Node): void {
    this.last = node;
    this.lastOffset = 0;
  }

  override isLast(): boolean {
    if (!this.isStarted() || this.node !== this.goal()) return false;
    if (this.reversed) return this.firstOffset ? !this.isEndTag() : this.isStartTag();
    return !(this.lastOffset && this.isStartTag());
  }

  override next(): IteratorResult<Node> {
    return this.isLast() || this.hasSkippedGoal ? ES6_ITERATOR_DONE : super.next();
  }

  override skipTag(): void {
    super.skipTag();
    this.hasSkippedGoal ||= contains(this.node, this.goal());
  }

  override copyFrom(other: TagIterator | null): void {
    const source = other as TextRangeIterator;
    super.copyFrom(source);
    this.first = source.first;
    this.firstOffset = source.firstOffset;
    this.last = source.last;
    this.lastOffset = source.lastOffset;
  }

  override clone(): TextRangeIterator {
    const copy = new TextRangeIterator(
      this.first,
      this.firstOffset,
      this.last,
      this.lastOffset,
      this.reversed,
    );
    copy.copyFrom(this);
    return copy;
  }

  private goal(): Node | null {
    return this.reversed ? this.first : this.last;
  }
}
