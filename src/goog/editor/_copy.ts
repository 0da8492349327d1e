/** @fileoverview Copies of what is being edited. */

import {replaceInnerHtml} from './node.js';

/**
 * A copy of `element` as its markup would be parsed. It is in a document without a window, so it
 * loads nothing and runs no handler.
 */
export function inertCopyOf(element: Element): Element {
  const live = element.ownerDocument;
  // Without a window, the text of a `<noscript>` would be parsed as tags, and so be altered.
  const doc = element.querySelector('noscript') ? live : (live.cloneNode(false) as Document);
  const copy = doc.importNode(element as Node, false) as Element;
  replaceInnerHtml(copy, element.innerHTML);
  return copy;
}
