/**
 * @fileoverview The plugin that makes Enter behave alike in all browsers.
 * @provide goog.editor.plugins.EnterHandler = EnterHandler
 */

import type {AbstractRange} from '../../dom/abstractrange.js';
import {getAncestor} from '../../dom/dom.js';
import {createCaret} from '../../dom/range.js';
import {TagName} from '../../dom/tagname.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import type {Event as GoogEvent} from '../../events/event.js';
import {KeyCodes} from '../../events/keycodes.js';
import {isBreakingWhitespace} from '../../string/string.js';
import {GECKO, WEBKIT} from '../../useragent/useragent.js';
import {runNative} from '../_native.js';
import {COLLAPSES_EMPTY_NODES} from '../browserfeature.js';
import * as nodes from '../node.js';
import {Plugin} from '../plugin.js';
import {placeCursorNextTo, selectNodeStart} from '../range.js';
import {deleteSelection} from './_deleting.js';
import {cancel, holdsOnlyBr} from './_lines.js';
import {Blockquote} from './blockquote.js';

/** Enter replaces the selection. In a quotation it adds a `<br>`, unless a `Blockquote` splits that. */
export class EnterHandler extends Plugin {
  /**
   * The tag of a new paragraph: `DIV` or `P`.
   * @closure protected
   */
  tag!: TagName<any>;

  constructor() {
    super();
  }

  /** Tells whether the nearest block around `node` is a `<blockquote>`. */
  static isDirectlyInBlockquote(node: Node | null): boolean {
    return getAncestor(node, nodes.isBlockTag, true)?.nodeName === 'BLOCKQUOTE';
  }

  /** Tells whether an element has one `<br>`, and nothing else to show. */
  protected static isBrElem(node: Node): boolean {
    return holdsOnlyBr(node);
  }

  override getTrogClassId(): string {
    return 'EnterHandler';
  }

  /** Gives an empty field a line for the caret. */
  override prepareContentsHtml(html: string, styles?: object | null): string {
    if (html && !isBreakingWhitespace(html)) return html;
    return COLLAPSES_EMPTY_NODES ? this.getNonCollapsingBlankHtml() : '';
  }

  override handleKeyDown(event: BrowserEvent): boolean {
    if (!GECKO || this.isKeyOfDialog()) return false;
    if (event.keyCode === KeyCodes.BACKSPACE)
      this.handleBackspaceInternal(event, this.getFieldObject().getRange());
    else if (event.keyCode === KeyCodes.DELETE) this.handleDeleteGecko(event);
    return false;
  }

  override handleKeyPress(event: BrowserEvent): boolean {
    if (event.keyCode !== KeyCodes.ENTER || (GECKO && event.shiftKey)) return false;
    const field = this.getFieldObject();
    if (!GECKO) field.dispatchBeforeChange();
    const range = field.getRange();
    const wasCollapsed = !range || range.isCollapsed();
    const isSplit = !!field.execCommand(Blockquote.SPLIT_COMMAND, range && deleteSelection(range));
    if (isSplit) cancel(event);
    if (!GECKO) {
      if (WEBKIT) this.handleEnterWebkitInternal(event);
      this.processParagraphTagsInternal(event, isSplit);
      field.dispatchChange();
    } else if (!isSplit) {
      this.handleEnterAtCursorGeckoInternal(event, wasCollapsed, field.getRange());
    }
    return false;
  }

  override handleKeyUp(event: BrowserEvent): boolean {
    if (!this.isKeyOfDialog()) this.handleKeyUpInternal(event);
    return false;
  }

  /** The markup of an empty line. */
  protected getNonCollapsingBlankHtml(): string {
    return '<br>';
  }

  /** For a subclass: a key has come up. */
  protected handleKeyUpInternal(event: GoogEvent): void {}

  /** For a subclass: Enter in Chromium or Safari, once the selection is deleted. */
  protected handleEnterWebkitInternal(event: BrowserEvent): void {}

  /** For a subclass: Enter in Firefox, once the selection is deleted, if it split no quotation. */
  protected handleEnterAtCursorGeckoInternal(
    event: BrowserEvent,
    wasCollapsed: boolean,
    range: AbstractRange | null,
  ): void {}

  /** The last step of Enter outside Firefox. Adds a `<br>` where WebKit would start a second quotation. */
  protected processParagraphTagsInternal(event: GoogEvent, wasSplit: boolean): void {
    const range = WEBKIT && !wasSplit ? this.getFieldObject().getRange() : null;
    if (!range || !EnterHandler.isDirectlyInBlockquote(range.getContainerElement())) return;
    const br = this.getFieldDomHelper().createElement(TagName.BR);
    range.insertNode(br, true);
    // The last break of a block starts no line.
    if (nodes.isBlockTag(br.parentNode!) && !nodes.skipEmptyTextNodes(br.nextSibling))
      br.before(br.cloneNode(false));
    placeCursorNextTo(br, false);
    event.preventDefault();
  }

  /** Backspace in Firefox, which is kept from deleting an empty first line. */
  protected handleBackspaceInternal(event: GoogEvent, range: AbstractRange | null): void {
    const first = this.getFieldObject().getElement().firstChild;
    if (range && range.getStartNode() === first && nodes.isEmpty(first!)) cancel(event);
  }

  /** Delete in Firefox. */
  protected handleDeleteGecko(event: GoogEvent): void {
    this.deleteBrGecko(event);
  }

  /** Deletes a `<br>` that follows the caret. Before a block, Firefox would put it back. */
  protected deleteBrGecko(event: GoogEvent): void {
    const range = this.getFieldObject().getRange();
    const br = range?.isCollapsed() ? range.getEndNode().childNodes[range.getEndOffset()] : null;
    if (br?.nodeName !== 'BR') return;
    const previous = nodes.getPreviousSibling(br);
    const next = br.nextSibling;
    br.remove();
    event.preventDefault();
    if (!next || !nodes.isBlockTag(next)) return;
    // Beside a block, the caret would be as tall as that.
    if (!previous || previous.nodeName === 'BR' || nodes.isBlockTag(previous))
      selectNodeStart(next);
    else createCaret(previous, nodes.getLength(previous)).select();
  }

  /** Puts the line in `tag`, unless it is in one, a `DIV`, an item or a heading. `isNew` also replaces those if blank. */
  protected ensureBlockIeOpera(tag: TagName<any>, isNew?: boolean): void {
    const field = this.getFieldObject();
    const isKept = (node: Node): boolean =>
      node.nodeName === String(tag) ||
      (/^(DIV|LI|H\d)$/.test(node.nodeName) && !(isNew && holdsOnlyBr(node)));
    if (!nodes.findTopMostEditableAncestor(field.getRange()!.getContainer(), isKept))
      runNative(field.getEditableDomHelper().getDocument(), 'formatBlock', `<${tag}>`);
  }

  /** Firefox sends a field the keys of a dialog that has no input of its own. */
  private isKeyOfDialog(): boolean {
    return GECKO && this.getFieldObject().inModalMode();
  }
}

EnterHandler.prototype.tag = TagName.DIV;
