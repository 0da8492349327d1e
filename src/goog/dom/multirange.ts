/**
 * @fileoverview Several stretches of a document, as Firefox selects table cells.
 * @provide goog.dom.MultiRange = MultiRange
 * @provide goog.dom.MultiRangeIterator
 */

import {ES6_ITERATOR_DONE} from '../iter/iter.js';
import * as log from '../log/log.js';
import {isAfter, type Point} from './_points.js';
import {RememberedRange} from './_saved.js';
import {AbstractMultiRange} from './abstractmultirange.js';
import {AbstractRange, RangeIterator, RangeType} from './abstractrange.js';
import {findCommonAncestor} from './dom.js';
import {SavedCaretRange} from './savedcaretrange.js';
import type {AbstractSavedCaretRange, SavedRange} from './savedrange.js';
import type {TagIterator} from './tagiterator.js';
import {TextRange} from './textrange.js';

const startOf = (range: TextRange): Point => ({
  node: range.getStartNode(),
  offset: range.getStartOffset(),
});

const byStart = (a: TextRange, b: TextRange): number =>
  Number(isAfter(startOf(a), startOf(b))) - Number(isAfter(startOf(b), startOf(a)));

/** Its text and markup are in the order in which the parts were given; its ends, in document order. */
export class MultiRange extends AbstractMultiRange {
  private parts: TextRange[] = [];
  private sortedParts: TextRange[] | null = null;

  constructor() {
    super();
  }

  /** All the ranges of `selection`. */
  static createFromBrowserSelection(selection: Selection): MultiRange {
    return MultiRange.createFromBrowserRanges(
      Array.from({length: selection.rangeCount}, (unused, at) => selection.getRangeAt(at)),
    );
  }

  /** Wraps ranges of the browser's, without copying them. */
  static createFromBrowserRanges(ranges: Range[]): MultiRange {
    return MultiRange.createFromTextRanges(
      ranges.map((range) => TextRange.createFromBrowserRange(range)),
    );
  }

  /** Joins `ranges`, without copying them. */
  static createFromTextRanges(ranges: TextRange[]): MultiRange {
    const joined = new MultiRange();
    joined.parts = ranges.slice();
    return joined;
  }

  /** The parts, in document order. */
  getSortedRanges(): TextRange[] {
    return (this.sortedParts ??= this.getTextRanges().sort(byStart));
  }

  override clone(): MultiRange {
    return MultiRange.createFromBrowserRanges(
      this.parts.map((part) => part.getBrowserRangeObject().cloneRange()),
    );
  }

  override getType(): RangeType {
    return RangeType.MULTI;
  }

  /** The browser's range for the first part alone. */
  override getBrowserRangeObject(): Range {
    if (this.parts.length > 1)
      log.warning(
        log.getLogger('goog.dom.MultiRange'),
        'getBrowserRangeObject called on MultiRange with more than 1 range',
      );
    return this.parts[0]?.getBrowserRangeObject();
  }

  /** @closure param {?Range} range */
  override setBrowserRangeObject(range: Range): boolean {
    return false;
  }

  override getTextRangeCount(): number {
    return this.parts.length;
  }

  override getTextRange(index: number): TextRange {
    return this.parts[index];
  }

  override getContainer(): Node {
    const containers = this.getTextRanges().map((part) => part.getContainer());
    return containers.reduce<Node | null>(
      (a, b) => findCommonAncestor(a, b),
      containers[0] || null,
    )!;
  }

  override getStartNode(): Node {
    return this.getSortedRanges()[0].getStartNode();
  }

  override getStartOffset(): number {
    return this.getSortedRanges()[0].getStartOffset();
  }

  override getEndNode(): Node {
    return this.getSortedRanges()[this.parts.length - 1].getEndNode();
  }

  override getEndOffset(): number {
    return this.getSortedRanges()[this.parts.length - 1].getEndOffset();
  }

  override isRangeInDocument(): boolean {
    return this.getTextRanges().every((part) => part.isRangeInDocument());
  }

  override isCollapsed(): boolean {
    return this.parts.length < 2 && this.parts.every((part) => part.isCollapsed());
  }

  override getText(): string {
    return this.getTextRanges().reduce((text, part) => text + part.getText(), '');
  }

  override getHtmlFragment(): string {
    return this.getValidHtml();
  }

  override getValidHtml(): string {
    return this.getTextRanges().reduce((html, part) => html + part.getValidHtml(), '');
  }

  override getPastableHtml(): string {
    return this.getValidHtml();
  }

  override __iterator__(wantsKeys?: boolean): RangeIterator {
    return new MultiRangeIterator(this);
  }

  /** Selects every part. Browsers other than Firefox keep only the first. */
  override select(): void {
    const selection = AbstractRange.getBrowserSelectionForWindow(this.getWindow())!;
    selection.removeAllRanges();
    this.getTextRanges().forEach((part) => selection.addRange(part.getBrowserRangeObject()));
  }

  override removeContents(): void {
    // A part follows changes to the document only once it has a range of the browser's.
    this.parts.forEach((part) => part.getBrowserRangeObject());
    this.getTextRanges().forEach((part) => part.removeContents());
  }

  override saveUsingDom(): SavedRange {
    const saved = this.getTextRanges().map((part) => part.saveUsingDom());
    const whole = new RememberedRange(() =>
      MultiRange.createFromTextRanges(saved.map((part) => part.restore(true) as TextRange)),
    );
    saved.forEach((part) => whole.registerDisposable(part));
    return whole;
  }

  override saveUsingCarets(): AbstractSavedCaretRange | null {
    return this.parts.length ? new SavedCaretRange(this) : null;
  }

  override collapse(toAnchor: boolean): void {
    if (this.isCollapsed()) return;
    const kept = this.getTextRange(toAnchor ? 0 : this.parts.length - 1);
    kept.collapse(toAnchor);
    this.parts = [kept];
    this.sortedParts = null;
  }
}

/** Walks each part in turn, in document order. */
export class MultiRangeIterator extends RangeIterator {
  private walks: RangeIterator[];
  private current: number = 0;

  constructor(range: MultiRange | null) {
    super(
      range?.getTextRangeCount() ? range.getSortedRanges()[0].__iterator__().getStartNode() : null,
      false,
    );
    this.walks = range ? range.getSortedRanges().map((part) => part.__iterator__()) : [];
  }

  override getStartTextOffset(): number {
    return this.walks[this.current].getStartTextOffset();
  }

  override getEndTextOffset(): number {
    return this.walks[this.current].getEndTextOffset();
  }

  override getStartNode(): Node | null {
    return this.walks[0].getStartNode();
  }

  override getEndNode(): Node | null {
    return this.walks[this.walks.length - 1].getEndNode();
  }

  /** Tells whether the walk is at the last position of the current part. */
  override isLast(): boolean {
    return this.walks[this.current].isLast();
  }

  override next(): IteratorResult<Node> {
    for (; this.current < this.walks.length; this.current++) {
      const walk = this.walks[this.current];
      const step = walk.next();
      if (step.done) continue;
      this.setPosition(walk.node, walk.tagType, walk.depth);
      return step;
    }
    return ES6_ITERATOR_DONE;
  }

  override copyFrom(other: TagIterator | null): void {
    const source = other as MultiRangeIterator;
    super.copyFrom(source);
    this.walks = source.walks.map((walk) => walk.clone() as RangeIterator);
    this.current = source.current;
  }

  override clone(): MultiRangeIterator {
    const copy = new MultiRangeIterator(null);
    copy.copyFrom(this);
    return copy;
  }
}
