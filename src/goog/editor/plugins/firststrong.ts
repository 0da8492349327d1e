/**
 * @fileoverview Gives a paragraph the direction of its first letter.
 * @provide goog.editor.plugins.FirstStrong = FirstStrong
 */

import {getAncestor} from '../../dom/dom.js';
import {NodeType} from '../../dom/nodetype.js';
import {TagIterator} from '../../dom/tagiterator.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {hasAnyLtr, hasAnyRtl, isLtrChar, isRtlChar} from '../../i18n/bidi.js';
import {fromCharCode} from '../../i18n/uchar.js';
import {GECKO} from '../../useragent/useragent.js';
import {Command} from '../command.js';
import {Field} from '../field.js';
import {isBlockTag} from '../node.js';
import {Plugin} from '../plugin.js';
import {getDeepEndPoint} from '../range.js';

/** Runs `DIR_LTR` or `DIR_RTL` when the first character with a direction is typed into a paragraph or a list. */
export class FirstStrong extends Plugin {
  /** An input method may put its text in this property of a `keypress` that has no character. */
  static readonly INPUT_ATTRIBUTE: string = 'fs-input';

  /** Saves searching the paragraph again for each letter. */
  private hasDecided = false;
  private dueCommand: Command | null = null;

  constructor() {
    super();
  }

  override getTrogClassId(): string {
    return 'FirstStrong';
  }

  override queryCommandValue(command: string): any {
    return false;
  }

  override handleSelectionChange(event?: BrowserEvent, target?: Node): boolean {
    this.hasDecided = false;
    return false;
  }

  override handleKeyPress(event: BrowserEvent): boolean {
    // The field announces such a move late, perhaps after the next letter.
    if (Field.SELECTION_CHANGE_KEYCODES[event.keyCode]) this.hasDecided = false;
    else if (!this.hasDecided && !event.ctrlKey && !event.metaKey) this.decide(typedBy(event));
    return false;
  }

  /** By now the letter is in the field, so undoing the turn leaves it there. */
  override handleKeyUp(event: BrowserEvent): boolean {
    if (!this.dueCommand) return false;
    const field = this.getFieldObject();
    field.dispatchChange(true);
    field.execCommand(this.dueCommand);
    this.dueCommand = null;
    return false;
  }

  private decide(text: string): void {
    const command = isLtrChar(text) ? Command.DIR_LTR : isRtlChar(text) ? Command.DIR_RTL : null;
    if (!command) return;
    this.hasDecided = true;
    if (!this.hasLetterAtCaret()) this.dueCommand = command;
  }

  /** Tells whether the caret's paragraph has a character with a direction. */
  private hasLetterAtCaret(): boolean {
    const range = this.getFieldObject().getRange()!;
    const block = getAncestor(range.getStartNode(), isParagraph, true)!;
    const caret = getDeepEndPoint(range, false).node!;
    if (caret == block || !block.contains(caret)) return false;
    // Firefox parts paragraphs by line breaks.
    const endsAtBreak = GECKO && !/^[OU]L$/.test(block.nodeName);
    return [true, false].some((isBackwards) => {
      const walk = new TagIterator(caret, isBackwards, true);
      for (;;) {
        const node: Node = walk.next().value;
        if (node != caret && (isParagraph(node) || (endsAtBreak && node.nodeName == 'BR')))
          return false;
        const text = node.nodeType == NodeType.TEXT ? node.nodeValue! : '';
        if (hasAnyLtr(text) || hasAnyRtl(text)) return true;
      }
    });
  }
}

/** The items of a list share its direction. */
function isParagraph(node: Node): boolean {
  return isBlockTag(node) && node.nodeName != 'LI';
}

function typedBy(event: BrowserEvent): string {
  const character = event.charCode && fromCharCode(event.charCode);
  return `${character || Reflect.get(event.getBrowserEvent() || {}, FirstStrong.INPUT_ATTRIBUTE) || ''}`;
}
