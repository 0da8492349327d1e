/**
 * @fileoverview Turns the selection into plain text.
 * @provide goog.editor.plugins.RemoveFormatting = RemoveFormatting
 */

import type {AbstractRange} from '../../dom/abstractrange.js';
import {getAncestor, getOwnerDocument} from '../../dom/dom.js';
import {createFromBrowserRange, createFromNodes} from '../../dom/range.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {createUniqueString} from '../../string/string.js';
import {GECKO, MAC} from '../../useragent/useragent.js';
import {runNative} from '../_native.js';
import type {Field} from '../field.js';
import {isEditableContainer, isEmpty} from '../node.js';
import {Plugin} from '../plugin.js';
import {expand} from '../range.js';
import {inertHolder, parseInertly, toPlainMarkup} from './_plain-markup.js';

/** Gives new markup for that of the selection. */
type Convert = (html: string) => string;

/** Unlike the browser's own command, this also flattens headings, lists and tables. Links and images stay. */
export class RemoveFormatting extends Plugin {
  static REMOVE_FORMATTING_COMMAND: string = '+removeFormat';

  private convert: Convert | null = null;

  constructor() {
    super();
  }

  override getTrogClassId(): string {
    return 'RemoveFormatting';
  }

  override isSupportedCommand(command: string): boolean {
    return command == RemoveFormatting.REMOVE_FORMATTING_COMMAND;
  }

  /** Has `convert` clean the selection's markup. What it gives goes into the field unchecked. */
  setRemoveFormattingFunc(convert: (html: string) => string): void {
    this.convert = convert;
  }

  /** An override may give the markup that takes the place of a node, which is an inert copy. */
  getValueForNode(node: Element | null): string | null {
    return null;
  }

  /** The shortcuts are Ctrl+\ and Ctrl+Space, or on a Mac Command+\. */
  override handleKeyboardShortcut(event: BrowserEvent, key: string, hasModifier: boolean): boolean {
    // Systems use Space with further modifiers to switch the input method.
    const isOneModifier = hasModifier && !event.shiftKey && !(event.ctrlKey && event.metaKey);
    if (!isOneModifier || !(key == '\\' || (key == ' ' && !MAC))) return false;
    this.getFieldObject().execCommand(RemoveFormatting.REMOVE_FORMATTING_COMMAND);
    return true;
  }

  protected override execCommandInternal(command: string, ...args: any[]): any {
    if (command != RemoveFormatting.REMOVE_FORMATTING_COMMAND) return;
    const field = this.getFieldObject();
    const range = field.getRange();
    if (!range || range.isCollapsed()) return;
    const convert: Convert =
      this.convert ||
      ((html) => toPlainMarkup(html, (node) => this.getValueForNode(node as Element)));
    // Replacing one of several ranges would spoil the others, so those are left to the browser.
    if (range.getTextRangeCount() == 1) (GECKO ? rewriteInFirefox : rewrite)(field, range, convert);
    // This takes off the styles that the selection only inherits.
    runNative(this.getFieldDomHelper().getDocument(), 'RemoveFormat');
  }
}

/** Replaces the selection, which is `range`, and selects what has come in its place. */
function rewrite(field: Field, range: AbstractRange, convert: Convert): void {
  const copy = inertHolder();
  copy.appendChild(range.getBrowserRangeObject().cloneContents());
  const result = parseInertly(convert(copy.innerHTML));
  const start = replaceSelectionWithMark(field);
  if (!start) return;

  const parent = start.parentNode!;
  const end = parent.insertBefore(start.cloneNode(false) as Element, start.nextSibling);
  while (result.firstChild) parent.insertBefore(result.firstChild, end);
  parent.normalize();
  createFromNodes(start, 0, end, 0).select();
  start.remove();
  end.remove();
}

/**
 * Deletes the selection as typing would, which joins the paragraphs at its ends. Gives an empty span
 * that stands in its place, or null if the browser refuses.
 */
function replaceSelectionWithMark(field: Field): Element | null {
  const container = field.getRange()!.getContainerElement()!;
  const doc = getOwnerDocument(container);
  const token = createUniqueString();
  // At the edge of a link the mark would land outside it, or the link would go.
  const isLink = container.nodeName == 'A';
  if (isLink) {
    container.prepend(token);
    container.append(token);
  }
  // Of the commands that insert, only this one leaves the blocks alone. The address asks no server.
  runNative(doc, 'insertImage', `data:,${token}`);
  const image = doc.querySelector(`img[src="data:,${token}"]`);
  const mark = image && doc.createElement('span');
  image?.replaceWith(mark!);
  if (mark && !GECKO) leaveEmptyAncestors(mark);
  if (isLink) removeText(field.getElement()!, token);
  return mark;
}

/** Chrome and Safari leave the elements that held the selection, whose styles the new text would get. */
function leaveEmptyAncestors(mark: Element): void {
  for (;;) {
    const parent = mark.parentElement!;
    if (!isEmpty(parent) || isEditableContainer(parent) || /^T[DHR]$/.test(parent.nodeName)) return;
    parent.replaceWith(mark);
  }
}

function removeText(root: Element, token: string): void {
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let text = walker.nextNode(); text; text = walker.nextNode())
    if (text.nodeValue!.includes(token)) text.nodeValue = text.nodeValue!.split(token).join('');
}

/**
 * Firefox removes the elements round the selection only if that includes them. A table that is partly
 * selected stays as it is, but stays selected too.
 */
function rewriteInFirefox(field: Field, range: AbstractRange, convert: Convert): void {
  const root = field.getElement()!;
  const whole = expand(range, root);
  const head = tableAround(whole.getStartNode(), root);
  const tail = tableAround(whole.getEndNode(), root);
  if (head?.contains(tail) || tail?.contains(head)) return;

  const selected = range.getBrowserRangeObject().cloneRange();
  const between = selected.cloneRange();
  if (head) between.setStartAfter(head);
  if (tail) between.setEndBefore(tail);
  const target = head || tail ? expand(createFromBrowserRange(between), root) : whole;
  target.select();
  rewrite(field, target, convert);
  if (!head && !tail) return;

  const written = field.getRange()!.getBrowserRangeObject();
  if (!head) selected.setStart(written.startContainer, written.startOffset);
  if (!tail) selected.setEnd(written.endContainer, written.endOffset);
  createFromBrowserRange(selected).select();
}

function tableAround(node: Node, root: Element): Node | null {
  const found = getAncestor(node, (one) => one == root || one.nodeName == 'TABLE', true);
  return found == root ? null : found;
}
