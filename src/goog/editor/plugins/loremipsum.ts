/**
 * @fileoverview A placeholder for an empty field.
 * @provide goog.editor.plugins.LoremIpsum = LoremIpsum
 */

import {getOwnerDocument} from '../../dom/dom.js';
import {SafeHtml} from '../../html/safehtml.js';
import {WEBKIT} from '../../useragent/useragent.js';
import {Command} from '../command.js';
import {Field} from '../field.js';
import {isEmpty} from '../node.js';
import {Plugin} from '../plugin.js';

/**
 * Shows a text in italics in an empty field, until that gets the focus. It is no part of the clean
 * contents. To have it come back, run `UPDATE_LOREM` when the field loses the focus.
 */
export class LoremIpsum extends Plugin {
  private readonly text: string;
  private isShown = false;
  private ownFontStyle = '';

  constructor(text: string) {
    super();
    this.text = text;
  }

  override getTrogClassId(): string {
    return 'LoremIpsum';
  }

  override activeOnUneditableFields(): boolean {
    return true;
  }

  override isSupportedCommand(command: string): boolean {
    return (
      command == Command.USING_LOREM ||
      command == Command.UPDATE_LOREM ||
      command == Command.CLEAR_LOREM
    );
  }

  override queryCommandValue(command: string): boolean {
    return this.isShown && command == Command.USING_LOREM;
  }

  /** Changes nothing while a dialog is open, since that has saved its selection among the field's nodes. */
  override execCommand(command: string, placesCursor?: unknown): any {
    const field = this.getFieldObject();
    if (command != (this.isShown ? Command.CLEAR_LOREM : Command.UPDATE_LOREM)) return;
    if (field.inModalMode()) return;
    if (this.isShown) this.clear(field, !!placesCursor);
    else if (Field.getActiveFieldId() != field.id) this.showIfEmpty(field);
  }

  private showIfEmpty(field: Field): void {
    const element = elementOf(field);
    if (!isEmpty(element)) return;
    this.isShown = true;
    this.ownFontStyle = element.style.fontStyle;
    element.style.fontStyle = 'italic';
    field.setSafeHtml(true, SafeHtml.htmlEscapePreservingNewlines(this.text), true);
  }

  private clear(field: Field, placesCursor: boolean): void {
    this.isShown = false;
    elementOf(field).style.fontStyle = this.ownFontStyle;
    field.setSafeHtml(true, null, true);
    // Chrome and Safari lose the caret with the text that it was in.
    if (!placesCursor || !field.isLoaded() || !WEBKIT) return;
    getOwnerDocument(field.getElement()).body.focus();
    field.focusAndPlaceCursorAtStart();
  }
}

/** A field that is not editable has only its original element. */
function elementOf(field: Field): HTMLElement {
  return (field.getElement() || field.getOriginalElement()) as HTMLElement;
}
