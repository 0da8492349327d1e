/**
 * @fileoverview Internet Explorer's selection of whole elements. No browser of today has one, so
 * whatever must create one throws a TypeError; an object that acts as one can still be wrapped.
 * @provide goog.dom.ControlRange = ControlRange
 * @provide goog.dom.ControlRangeIterator
 */

import {createEs6IteratorYield, ES6_ITERATOR_DONE} from '../iter/iter.js';
import {RememberedRange} from './_saved.js';
import {AbstractMultiRange} from './abstractmultirange.js';
import {AbstractRange, RangeIterator, RangeType} from './abstractrange.js';
import {
  compareNodeOrder,
  contains,
  findCommonAncestor,
  getOuterHtml,
  getOwnerDocument,
  removeNode,
} from './dom.js';
import {SavedCaretRange} from './savedcaretrange.js';
import type {AbstractSavedCaretRange, SavedRange} from './savedrange.js';
import type {TagIterator} from './tagiterator.js';
import {TagWalkType} from './tagwalktype.js';
import {TextRange} from './textrange.js';

/** No type describes the browser's object any more, so its members are read in quotes. */
function createNative(elements: Element[]): any {
  const body: any = (elements.length ? getOwnerDocument(elements[0]) : document).body;
  const native = body['createControlRange']();
  elements.forEach((element) => native['addElement'](element));
  return native;
}

/** A list of elements, such as images, that are selected as wholes. */
export class ControlRange extends AbstractMultiRange {
  private native: any = null;

  constructor() {
    super();
  }

  /** Wraps a control range of the browser's. */
  static createFromBrowserRange(native: object): ControlRange {
    const range = new ControlRange();
    range.native = native;
    return range;
  }

  /** The range of these elements. */
  static createFromElements(...elements: Element[]): ControlRange {
    return ControlRange.createFromBrowserRange(createNative(elements));
  }

  /** The elements, in the order in which they were added. */
  getElements(): Element[] {
    return Array.from({length: this.getTextRangeCount()}, (unused, at) => this.native['item'](at));
  }

  /** The elements, in document order. */
  getSortedElements(): Element[] {
    return this.getElements().sort(compareNodeOrder);
  }

  override clone(): ControlRange {
    return ControlRange.createFromBrowserRange(createNative(this.getElements()));
  }

  override getType(): RangeType {
    return RangeType.CONTROL;
  }

  override getBrowserRangeObject(): Range {
    return this.native || createNative([]);
  }

  /** @closure param {?Range} range */
  override setBrowserRangeObject(range: Range): boolean {
    const fits = AbstractRange.isNativeControlRange(range);
    if (fits) this.native = range;
    return fits;
  }

  override getTextRangeCount(): number {
    return this.native ? this.native.length : 0;
  }

  override getTextRange(index: number): TextRange {
    return TextRange.createFromNodeContents(this.native['item'](index));
  }

  override getContainer(): Node {
    return findCommonAncestor.apply(null, this.getElements())!;
  }

  override getStartNode(): Node {
    return this.getSortedElements()[0];
  }

  override getStartOffset(): number {
    return 0;
  }

  /** The element that closes last. */
  override getEndNode(): Node {
    const elements = this.getSortedElements();
    return elements.find((element) => contains(element, elements[elements.length - 1]))!;
  }

  override getEndOffset(): number {
    return this.getEndNode().childNodes.length;
  }

  override isRangeInDocument(): boolean {
    return this.getElements().every((element) => TextRange.isAttachedNode(element));
  }

  override isCollapsed(): boolean {
    return !this.getTextRangeCount();
  }

  override getText(): string {
    return '';
  }

  override getHtmlFragment(): string {
    return this.getSortedElements().reduce((html, element) => html + getOuterHtml(element), '');
  }

  override getValidHtml(): string {
    return this.getHtmlFragment();
  }

  override getPastableHtml(): string {
    return this.getHtmlFragment();
  }

  override __iterator__(wantsKeys?: boolean): RangeIterator {
    return new ControlRangeIterator(this);
  }

  override select(): void {
    this.native?.['select']();
  }

  override removeContents(): void {
    this.getElements().forEach((element) => removeNode(element));
    this.collapse(false);
  }

  /** @closure param {?Node} node */
  override replaceContentsWithNode(node: Node): Node {
    // First, while there is still an element to put it beside.
    this.insertNode(node!, true);
    this.removeContents();
    return node!;
  }

  override saveUsingDom(): SavedRange {
    const elements = this.getElements();
    return new RememberedRange(() => ControlRange.createFromBrowserRange(createNative(elements)));
  }

  override saveUsingCarets(): AbstractSavedCaretRange | null {
    return this.isCollapsed() ? null : new SavedCaretRange(this);
  }

  /** Empties the range. */
  override collapse(toAnchor: boolean): void {
    this.native = null;
  }
}

/** Walks each element in turn, with its content. */
export class ControlRangeIterator extends RangeIterator {
  private elements: Element[];
  /** How many of the elements have been entered. The walk starts in the first. */
  private entered: number = 1;

  constructor(range: ControlRange | null) {
    super(range && range.getStartNode(), false);
    this.elements = range ? range.getSortedElements() : [];
  }

  override getStartTextOffset(): number {
    return 0;
  }

  override getEndTextOffset(): number {
    return 0;
  }

  override getStartNode(): Node | null {
    return this.elements[0] || null;
  }

  override getEndNode(): Node | null {
    return this.elements[this.elements.length - 1] || null;
  }

  override isLast(): boolean {
    return !this.depth && this.entered >= this.elements.length;
  }

  override next(): IteratorResult<Node> {
    if (this.isLast()) return ES6_ITERATOR_DONE;
    if (this.depth) return super.next();
    const element: Node = this.elements[this.entered++];
    this.setPosition(element, TagWalkType.START_TAG, 1);
    return createEs6IteratorYield(element);
  }

  override copyFrom(other: TagIterator | null): void {
    const source = other as ControlRangeIterator;
    super.copyFrom(source);
    this.elements = source.elements;
    this.entered = source.entered;
  }

  override clone(): ControlRangeIterator {
    const copy = new ControlRangeIterator(null);
    copy.copyFrom(this);
    return copy;
  }
}
