/**
 * @fileoverview Saves a range by marking its ends in the document.
 * @provide goog.dom.SavedCaretRange = SavedCaretRange
 */

import {createUniqueString} from '../string/string.js';
import {isAfter, pointBefore, type Point} from './_points.js';
import type {AbstractRange} from './abstractrange.js';
import {getDomHelper, removeNode, type DomHelper} from './dom.js';
import {AbstractSavedCaretRange} from './savedrange.js';
import type {TextRange} from './textrange.js';

/** The carets are found by id, so they survive a trip through `innerHTML`. Restoring also selects. */
export class SavedCaretRange extends AbstractSavedCaretRange {
  /** Matches a caret in markup. */
  static readonly CARET_REGEX: RegExp = /<span\s+id="?goog_\d+"?><\/span>/gi;

  private readonly startId: string = createUniqueString();
  private readonly endId: string = createUniqueString();
  private readonly wasReversed: boolean;
  private readonly dom: DomHelper;
  /** New ranges are copies of this one: `TextRange` imports this file, so it cannot be imported here. */
  private readonly model: TextRange;

  constructor(range: AbstractRange) {
    super();
    this.wasReversed = range.isReversed();
    this.dom = getDomHelper(range.getDocument());
    this.model = range.getTextRange(0);
    range.surroundWithNodes(
      this.dom.createDom('SPAN', {'id': this.startId}),
      this.dom.createDom('SPAN', {'id': this.endId}),
    );
  }

  /** Tells whether two pieces of markup differ in carets at most. */
  static htmlEqual(a: string, b: string): boolean {
    return (
      a.replace(SavedCaretRange.CARET_REGEX, '') === b.replace(SavedCaretRange.CARET_REGEX, '')
    );
  }

  override getCaret(isStart: boolean): Element | null {
    return this.dom.getElement(isStart ? this.startId : this.endId);
  }

  override toAbstractRange(): AbstractRange | null {
    const first = this.getCaret(true);
    const last = this.getCaret(false);
    return first && last && this.rangeFrom({node: first, offset: 0}, {node: last, offset: 0});
  }

  override removeCarets(range?: AbstractRange | null): AbstractRange | null | undefined {
    removeNode(this.getCaret(true));
    removeNode(this.getCaret(false));
    return range;
  }

  override setRestorationDocument(doc: Document): void {
    this.dom.setDocument(doc);
  }

  protected override restoreInternal(): AbstractRange | null {
    const first = this.getCaret(true);
    const last = this.getCaret(false);
    if (!first || !last) {
      this.removeCarets();
      return null;
    }
    const start = pointBefore(first);
    const end = pointBefore(last);
    // The first caret is about to go.
    if (start.node === end.node) end.offset--;
    const range = this.removeCarets(
      this.wasReversed ? this.rangeFrom(end, start) : this.rangeFrom(start, end),
    )!;
    range.select();
    return range;
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.removeCarets();
  }

  private rangeFrom(anchor: Point, focus: Point): TextRange {
    const isReversed = isAfter(anchor, focus);
    const start = isReversed ? focus : anchor;
    const end = isReversed ? anchor : focus;
    const range = this.model.clone();
    range.moveToNodes(start.node, start.offset, end.node, end.offset, isReversed);
    return range;
  }
}
