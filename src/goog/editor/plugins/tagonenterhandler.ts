/**
 * @fileoverview The plugin that makes Enter start a paragraph with a given tag.
 * @provide goog.editor.plugins.TagOnEnterHandler = TagOnEnterHandler
 */

import type {AbstractRange} from '../../dom/abstractrange.js';
import {getAncestorByTagNameAndClass} from '../../dom/dom.js';
import {createCaret} from '../../dom/range.js';
import type {TagName} from '../../dom/tagname.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import type {Event as GoogEvent} from '../../events/event.js';
import {isText, NBSP} from '../_nodes.js';
import {Command} from '../command.js';
import {isEditable} from '../node.js';
import {getDeepEndPoint, selectNodeStart} from '../range.js';
import {getContainer} from '../style.js';
import {cancel, holdsOnlyBr} from './_lines.js';
import {leaveList, splitBlock, wrapLine} from './_paragraphs.js';
import {EnterHandler} from './enterhandler.js';

const BLANK_ITEM = /^[\t\n\r ]*(<br[^>]*>|&nbsp;)[\t\n\r ]*$/;

/** In Chromium and Safari it sees to the first paragraph, which they then copy. In Firefox it makes each. */
export class TagOnEnterHandler extends EnterHandler {
  /** `tag` is `DIV` or `P`. */
  constructor(tag: TagName<any>) {
    super();
    this.tag = tag;
  }

  override getTrogClassId(): string {
    return 'TagOnEnterHandler';
  }

  override activeOnUneditableFields(): boolean {
    return true;
  }

  override isSupportedCommand(command: string): boolean {
    return command === Command.DEFAULT_TAG;
  }

  override queryCommandValue(command: string): string | null {
    return command === Command.DEFAULT_TAG ? String(this.tag) : null;
  }

  protected override getNonCollapsingBlankHtml(): string {
    const tag = String(this.tag);
    return tag === 'P' ? '<p>&nbsp;</p>' : tag === 'DIV' ? '<div><br></div>' : '<br>';
  }

  /** Leaves quotations to the browser. */
  protected override processParagraphTagsInternal(event: GoogEvent, wasSplit: boolean): void {}

  protected override handleEnterWebkitInternal(event: BrowserEvent): void {
    const range = String(this.tag) === 'DIV' ? this.getFieldObject().getRange() : null;
    if (!range) return;
    const {node, offset} = getDeepEndPoint(range, true);
    if (node !== this.getFieldObject().getElement()) this.paragraphAround(range, node);
    createCaret(node, offset).select();
  }

  protected override handleEnterAtCursorGeckoInternal(
    event: BrowserEvent,
    wasCollapsed: boolean,
    range: AbstractRange | null,
  ): void {
    const item = getAncestorByTagNameAndClass(range && range.getContainerElement(), 'LI');
    const isLeaving = wasCollapsed && isEditable(item) && BLANK_ITEM.test(item!.innerHTML);
    const line = isLeaving ? leaveList(item!, String(this.tag)) : this.breakLine();
    if (this.getFieldObject().isFixedHeight()) line.scrollIntoView({block: 'nearest'});
    let start: Node = line;
    if (holdsOnlyBr(line)) {
      // Firefox misplaces a caret beside empty text, and would not type into white space beside it.
      line.normalize();
      const before = line.querySelector('br')!.previousSibling;
      if (isText(before)) start = before!;
    }
    selectNodeStart(start);
    cancel(event);
  }

  /** Also keeps a blank last paragraph from being deleted. */
  protected override handleDeleteGecko(event: GoogEvent): void {
    const field = this.getFieldObject();
    const block = getContainer(field.getRange()?.getContainerElement() ?? null);
    if (block && block === field.getElement().lastChild && holdsOnlyBr(block)) cancel(event);
    else this.deleteBrGecko(event);
  }

  /** The block of the range. If that is the field itself, one is made around `node`. */
  private paragraphAround(range: AbstractRange, node: Node): Element {
    const block = getContainer(range.getContainerElement())!;
    return block === this.getFieldObject().getElement()
      ? wrapLine(block, node, String(this.tag))
      : block;
  }

  /** Splits the paragraph at the caret, and gives the second half. */
  private breakLine(): Element {
    const range = this.getFieldObject().getRange()!;
    const block = getContainer(range.getContainerElement())!;
    if (holdsOnlyBr(block)) {
      const blank = this.paragraphAround(range, block.querySelector('br')!);
      return blank.parentNode!.insertBefore(blank.cloneNode(true), blank.nextSibling) as Element;
    }
    if (!block.firstChild) block.textContent = NBSP;
    const caret = getDeepEndPoint(range, true);
    return splitBlock(this.paragraphAround(range, caret.node), caret);
  }
}
