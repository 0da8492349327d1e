/**
 * @fileoverview The focus in the editor's dialogs.
 * @provide goog.editor.focus
 */

import {setCursorPosition} from '../dom/selection.js';

/** Gives a text input the focus, with the caret after its text. */
export function focusInputField(input: Element): void {
  const field = input as HTMLInputElement;
  field.focus();
  setCursorPosition(field, field.value.length);
}
