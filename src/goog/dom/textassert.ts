/**
 * @fileoverview Catches markup where plain text was meant.
 * @provide goog.dom.textAssert
 */

import {assert, ENABLE_ASSERTS} from '../asserts/asserts.js';
import {createDom} from './dom.js';

/** Asserts that `text` reads the same as HTML, and gives it back. This is no defence: compiled code skips it. */
export function assertHtmlFree(text: string): string {
  if (ENABLE_ASSERTS) {
    const holder = createDom('span', null, String(text ?? ''));
    assert(
      holder.innerHTML === holder.textContent,
      'String has HTML original: %s, escaped: %s',
      text,
      holder.innerHTML,
    );
  }
  return text;
}
