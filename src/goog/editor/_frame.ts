/** @fileoverview What keeps a field in a frame from feeling like one. */

import * as BrowserFeature from './browserfeature.js';
import type {Field} from './field.js';
import {selectNodeStart} from './range.js';

/** Lets assistive technology know the frame and its body by the name of the element that they replace. */
export function passOnName(original: Element | null, frame: Element, body: Element): void {
  const name = original && (original.getAttribute('aria-label') || original.getAttribute('title'));
  if (name) [frame, body].forEach((element) => element.setAttribute('aria-label', name));
}

/** On focus, Firefox leaves the caret outside the first block, and the page's own selection showing. */
export function settleSelection(field: Field): void {
  if (BrowserFeature.PUTS_CURSOR_BEFORE_FIRST_BLOCK_ELEMENT_ON_FOCUS) {
    const element = field.getElement();
    const range = field.getRange();
    const node = range && !range.getFocusOffset() ? range.getFocusNode() : null;
    if (node && (node === element || node.nodeName === 'BODY')) selectNodeStart(element);
  }
  if (!BrowserFeature.CLEARS_SELECTION_WHEN_FOCUS_LEAVES && field.usesIframe())
    field.getEditableDomHelper().getWindow().parent.getSelection()!.removeAllRanges();
}
