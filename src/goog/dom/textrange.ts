/**
 * @fileoverview One unbroken stretch of a document.
 * @provide goog.dom.TextRange = TextRange
 */

import type {Coordinate} from '../math/coordinate.js';
import {isAfter, pointBefore, type Point} from './_points.js';
import {RememberedRange} from './_saved.js';
import {AbstractRange, RangeType, type RangeIterator} from './abstractrange.js';
import type {AbstractRange as BrowserRange} from './browserrange/abstractrange.js';
import * as browserrange from './browserrange/browserrange.js';
import type {ControlRange} from './controlrange.js';
import {canHaveChildren, contains, isElement} from './dom.js';
import {SavedCaretRange} from './savedcaretrange.js';
import type {AbstractSavedCaretRange, SavedRange} from './savedrange.js';
import {TextRangeIterator} from './textrangeiterator.js';

/** What must enclose a part of a table, outermost first. */
const TABLE_ANCESTORS: {[tag: string]: string[]} = {
  'td': ['table', 'tbody', 'tr'],
  'tr': ['table', 'tbody'],
  'tbody': ['table'],
};

/** A point in an element such as `<img>` becomes the point before it. */
function outsideVoid(point: Point): Point {
  return isElement(point.node) && !canHaveChildren(point.node) ? pointBefore(point.node) : point;
}

function listTagAround(node: Node | null): string {
  while (node && !/^[OU]L$/.test(node.nodeName)) node = node.parentNode;
  return node ? node.nodeName : 'UL';
}

/**
 * The browser's range is made only when it is needed, so the ends may be set before the nodes are
 * in place. An end that has been read stays as it was until this range changes the document.
 */
export class TextRange extends AbstractRange {
  private live: BrowserRange | null = null;
  private startNode: Node | null = null;
  private startOffset: number | null = null;
  private endNode: Node | null = null;
  private endOffset: number | null = null;
  private isBackward: boolean = false;

  constructor() {
    super();
  }

  /** Wraps a range of the browser's, without copying it. */
  static createFromBrowserRange(range: Range, isReversed?: boolean): TextRange {
    return TextRange.around(browserrange.createRange(range), isReversed);
  }

  /** The content of `node`, from its first leaf to its last. */
  static createFromNodeContents(node: Node, isReversed?: boolean): TextRange {
    return TextRange.around(browserrange.createRangeFromNodeContents(node), isReversed);
  }

  /** The range between two points, in either order. */
  static createFromNodes(
    anchorNode: Node,
    anchorOffset: number,
    focusNode: Node,
    focusOffset: number,
  ): TextRange {
    const anchor = {node: anchorNode, offset: anchorOffset};
    const focus = {node: focusNode, offset: focusOffset};
    const isReversed = isAfter(anchor, focus);
    const start = outsideVoid(isReversed ? focus : anchor);
    const end = outsideVoid(isReversed ? anchor : focus);
    const range = new TextRange();
    range.moveToNodes(start.node, start.offset, end.node, end.offset, isReversed);
    return range;
  }

  /** Tells whether `node` is in its document's body. */
  static isAttachedNode(node: Node): boolean {
    return contains(node.ownerDocument!.body, node);
  }

  private static around(live: BrowserRange, isReversed?: boolean): TextRange {
    const range = new TextRange();
    range.live = live;
    range.isBackward = !!isReversed;
    return range;
  }

  /** Sets both ends, which must be in document order. */
  moveToNodes(
    startNode: Node,
    startOffset: number,
    endNode: Node,
    endOffset: number,
    isReversed: boolean,
  ): void {
    this.live = null;
    this.isBackward = isReversed;
    this.setEnds(startNode, startOffset, endNode, endOffset);
  }

  override clone(): TextRange {
    const copy = new TextRange();
    copy.live = this.live && this.live.clone();
    copy.isBackward = this.isBackward;
    copy.setEnds(this.startNode, this.startOffset, this.endNode, this.endOffset);
    return copy;
  }

  override getType(): RangeType {
    return RangeType.TEXT;
  }

  /** @closure return {?} */
  override getBrowserRangeObject(): Range {
    return this.liveRange().getBrowserRange();
  }

  /** @closure param {?Range} range */
  override setBrowserRangeObject(range: Range): boolean {
    if (AbstractRange.isNativeControlRange(range)) return false;
    this.live = browserrange.createRange(range);
    this.forgetEnds();
    return true;
  }

  override getTextRangeCount(): number {
    return 1;
  }

  override getTextRange(index: number): TextRange {
    return this;
  }

  override getContainer(): Node {
    return this.liveRange().getContainer();
  }

  override getStartNode(): Node {
    return (this.startNode ??= this.liveRange().getStartNode());
  }

  override getStartOffset(): number {
    return (this.startOffset ??= this.liveRange().getStartOffset());
  }

  override getStartPosition(): Coordinate | null {
    return this.liveRange().getStartPosition();
  }

  override getEndNode(): Node {
    return (this.endNode ??= this.liveRange().getEndNode());
  }

  override getEndOffset(): number {
    return (this.endOffset ??= this.liveRange().getEndOffset());
  }

  override getEndPosition(): Coordinate | null {
    return this.liveRange().getEndPosition();
  }

  override isReversed(): boolean {
    return this.isBackward;
  }

  /** @closure param {?goog.dom.AbstractRange} other */
  override containsRange(other: AbstractRange, allowsPartial?: boolean): boolean {
    const type = other.getType();
    if (type === RangeType.TEXT)
      return this.liveRange().containsRange((other as TextRange).liveRange(), allowsPartial);
    if (type !== RangeType.CONTROL) return false;
    const found = (other as ControlRange)
      .getElements()
      .map((element) => this.containsNode(element, allowsPartial));
    return allowsPartial ? found.includes(true) : !found.includes(false);
  }

  /** @closure param {?Node} node */
  override containsNode(node: Node, allowsPartial?: boolean): boolean {
    return this.containsRange(TextRange.createFromNodeContents(node), allowsPartial);
  }

  override isRangeInDocument(): boolean {
    return [this.startNode, this.endNode].every((node) => !node || TextRange.isAttachedNode(node));
  }

  override isCollapsed(): boolean {
    return this.liveRange().isCollapsed();
  }

  override getText(): string {
    return this.liveRange().getText();
  }

  override getHtmlFragment(): string {
    return this.liveRange().getHtmlFragment();
  }

  override getValidHtml(): string {
    return this.liveRange().getValidHtml();
  }

  override getPastableHtml(): string {
    const html = this.getValidHtml();
    const first = /^\s*<(td|tr|tbody|li)\b/i.exec(html);
    if (!first) return html;
    const ancestors = TABLE_ANCESTORS[first[1].toLowerCase()] || [
      listTagAround(this.getContainer()),
    ];
    return ancestors.reduceRight((inner, tag) => `<${tag}>${inner}</${tag}>`, html);
  }

  override __iterator__(wantsKeys?: boolean): RangeIterator {
    return new TextRangeIterator(
      this.getStartNode(),
      this.getStartOffset(),
      this.getEndNode(),
      this.getEndOffset(),
    );
  }

  override select(): void {
    this.liveRange().select(this.isBackward);
  }

  override removeContents(): void {
    this.liveRange().removeContents();
    this.forgetEnds();
  }

  /** Moves the content into `element`, which takes its place. No element may be only partly in the range. */
  surroundContents(element: Element): Element {
    const placed = this.liveRange().surroundContents(element);
    this.forgetEnds();
    return placed;
  }

  override insertNode(node: Node, isBefore: boolean): Node {
    const placed = this.liveRange().insertNode(node, isBefore);
    this.forgetEnds();
    return placed;
  }

  override surroundWithNodes(first: Element, last: Element): void {
    this.liveRange().surroundWithNodes(first, last);
    this.forgetEnds();
  }

  override saveUsingDom(): SavedRange {
    const anchor = {node: this.getAnchorNode(), offset: this.getAnchorOffset()};
    const focus = {node: this.getFocusNode(), offset: this.getFocusOffset()};
    return new RememberedRange(() =>
      TextRange.createFromNodes(anchor.node, anchor.offset, focus.node, focus.offset),
    );
  }

  override saveUsingCarets(): AbstractSavedCaretRange | null {
    return this.getStartNode() && this.getEndNode() ? new SavedCaretRange(this) : null;
  }

  override collapse(toAnchor: boolean): void {
    const toStart = this.isReversed() !== !!toAnchor;
    const node = toStart ? this.startNode : this.endNode;
    const offset = toStart ? this.startOffset : this.endOffset;
    this.live?.collapse(toStart);
    this.setEnds(node, offset, node, offset);
    this.isBackward = false;
  }

  private liveRange(): BrowserRange {
    return (this.live ??= browserrange.createRangeFromNodes(
      this.getStartNode(),
      this.getStartOffset(),
      this.getEndNode(),
      this.getEndOffset(),
    ));
  }

  private setEnds(
    startNode: Node | null,
    startOffset: number | null,
    endNode: Node | null,
    endOffset: number | null,
  ): void {
    this.startNode = startNode;
    this.startOffset = startOffset;
    this.endNode = endNode;
    this.endOffset = endOffset;
  }

  private forgetEnds(): void {
    this.setEnds(null, null, null, null);
  }
}
