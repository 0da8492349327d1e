/**
 * @fileoverview What all ranges, and their iterators, have in common.
 * @provide goog.dom.AbstractRange = AbstractRange
 * @provide goog.dom.RangeIterator
 * @provide goog.dom.RangeType
 */

import {abstractMethod} from '../../base/base.js';
import type {Coordinate} from '../math/coordinate.js';
import {getOwnerDocument, getWindow} from './dom.js';
import {NodeType} from './nodetype.js';
import type {AbstractSavedCaretRange, SavedRange} from './savedrange.js';
import {TagIterator} from './tagiterator.js';
import type {TextRange} from './textrange.js';

/** The kinds of range. */
export enum RangeType {
  TEXT = 'text',
  CONTROL = 'control',
  // Programs may have stored this spelling.
  MULTI = 'mutli',
}

/**
 * A part of a document. Its start and end are in document order; its anchor and focus are where a
 * user would have begun and finished selecting it.
 */
export abstract class AbstractRange {
  constructor() {}

  /** The same as `view.getSelection()`. */
  static getBrowserSelectionForWindow(view: Window): Selection | null {
    return view.getSelection();
  }

  /** Tells whether `range` is a list of elements, as Internet Explorer had. */
  static isNativeControlRange(range: any): boolean {
    return !!range && !!range['addElement'];
  }

  /** An independent copy. */
  clone(): AbstractRange {
    return abstractMethod();
  }

  /** Which kind of range this is. */
  getType(): RangeType {
    return abstractMethod();
  }

  /**
   * The browser's own range. Old code also calls the methods of Internet Explorer's on it.
   * @closure return {?}
   */
  getBrowserRangeObject(): Range {
    return abstractMethod();
  }

  /** Takes over a range of the browser's, and tells whether that was possible. */
  setBrowserRangeObject(range: Range): boolean {
    return false;
  }

  /** How many unbroken stretches there are. */
  getTextRangeCount(): number {
    return abstractMethod();
  }

  /** One unbroken stretch. */
  getTextRange(index: number): TextRange {
    return abstractMethod();
  }

  /** All the unbroken stretches. */
  getTextRanges(): TextRange[] {
    return Array.from({length: this.getTextRangeCount()}, (unused, at) => this.getTextRange(at));
  }

  /** The deepest node that holds all of the range. */
  getContainer(): Node {
    return abstractMethod();
  }

  /** The deepest element that holds all of the range. */
  getContainerElement(): Element | null {
    const container = this.getContainer();
    return (
      container.nodeType === NodeType.ELEMENT ? container : container.parentNode
    ) as Element | null;
  }

  /** The node in which the range starts. */
  getStartNode(): Node {
    return abstractMethod();
  }

  /** How many of that node's children or characters come before the start. */
  getStartOffset(): number {
    return abstractMethod();
  }

  /** The top left of the first box in the viewport, or null if nothing is drawn. */
  getStartPosition(): Coordinate | null {
    return abstractMethod();
  }

  /** The node in which the range ends. */
  getEndNode(): Node {
    return abstractMethod();
  }

  /** How many of that node's children or characters come before the end. */
  getEndOffset(): number {
    return abstractMethod();
  }

  /** The bottom right of the last box in the viewport, or null if nothing is drawn. */
  getEndPosition(): Coordinate | null {
    return abstractMethod();
  }

  /** Tells whether the focus comes before the anchor. */
  isReversed(): boolean {
    return false;
  }

  /** The node of the anchor. */
  getAnchorNode(): Node {
    return this.isReversed() ? this.getEndNode() : this.getStartNode();
  }

  /** The offset of the anchor. */
  getAnchorOffset(): number {
    return this.isReversed() ? this.getEndOffset() : this.getStartOffset();
  }

  /** The node of the focus. */
  getFocusNode(): Node {
    return this.isReversed() ? this.getStartNode() : this.getEndNode();
  }

  /** The offset of the focus. */
  getFocusOffset(): number {
    return this.isReversed() ? this.getStartOffset() : this.getEndOffset();
  }

  /** The document that the range is in. */
  getDocument(): Document {
    return getOwnerDocument(this.getStartNode());
  }

  /** That document's window. */
  getWindow(): Window {
    return getWindow(this.getDocument());
  }

  /** Tells whether all of `other` is in this range, or with `allowsPartial` any of it. */
  containsRange(other: AbstractRange, allowsPartial?: boolean): boolean {
    return abstractMethod();
  }

  /** Like `containsRange`, for the content of `node`. */
  containsNode(node: Node, allowsPartial?: boolean): boolean {
    return abstractMethod();
  }

  /** Tells whether both ends are still in the document's body. */
  isRangeInDocument(): boolean {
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

  /** The tags and text between the two ends. The tags need not be balanced. */
  getHtmlFragment(): string {
    return abstractMethod();
  }

  /** The content as balanced markup. */
  getValidHtml(): string {
    return abstractMethod();
  }

  /** Like `getValidHtml`, with the table or list that cells, rows and items need. */
  getPastableHtml(): string {
    return abstractMethod();
  }

  /** Walks the tags and text. */
  __iterator__(wantsKeys?: boolean): RangeIterator {
    return abstractMethod();
  }

  /** Makes this the window's selection. */
  select(): void {
    abstractMethod();
  }

  /** Deletes the content from the document. */
  removeContents(): void {
    abstractMethod();
  }

  /** Puts `node` at the start or the end, and gives it back. */
  insertNode(node: Node, isBefore: boolean): Node {
    return abstractMethod();
  }

  /** Puts `node` in place of the content, and gives it back. */
  replaceContentsWithNode(node: Node): Node {
    if (!this.isCollapsed()) this.removeContents();
    return this.insertNode(node, true);
  }

  /** Puts one node at the start and another at the end. */
  surroundWithNodes(first: Element, last: Element): void {
    abstractMethod();
  }

  /** Remembers the nodes and offsets, which hold only while those nodes do not change. */
  saveUsingDom(): SavedRange {
    return abstractMethod();
  }

  /** Marks both ends with empty elements, which survive most changes. Null if there are no ends. */
  abstract saveUsingCarets(): AbstractSavedCaretRange | null;

  /** Shrinks the range to its anchor or its focus. */
  collapse(toAnchor: boolean): void {
    abstractMethod();
  }
}

/** Walks the tags and text of a range. */
export class RangeIterator extends TagIterator {
  constructor(node: Node | null, reversed?: boolean) {
    super(node, reversed, true);
  }

  /** Where the range's part of the current text node starts. */
  getStartTextOffset(): number {
    return abstractMethod();
  }

  /** Where the range's part of the current text node ends. */
  getEndTextOffset(): number {
    return abstractMethod();
  }

  /** The first node, in document order. */
  getStartNode(): Node | null {
    return abstractMethod();
  }

  /** The last node, in document order. */
  getEndNode(): Node | null {
    return abstractMethod();
  }

  /** Tells whether the walk is at its last position. */
  isLast(): boolean {
    return abstractMethod();
  }
}
