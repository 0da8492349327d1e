/**
 * @fileoverview The text of untrusted HTML.
 * @provide goog.html.textExtractor
 */

import {collapseWhitespace} from '../string/string.js';
import {walk} from './sanitizer/_walk.js';
import {Builder} from './sanitizer/htmlsanitizer.js';

const BLOCK_TAG = /^(ADDRESS|BLOCKQUOTE|CENTER|DIV|DL|FIELDSET|FORM|H[1-6]|HR|OL|P|PRE|TABLE|UL)$/;

/** The text that sanitizing leaves, each node's trimmed, with line breaks for `<br>` and around blocks. */
export function extractTextContent(html: string): string {
  const sanitizer = new Builder().onlyAllowAttributes(['style']).allowCssStyles().build();
  const endings: string[] = [];
  let text = '';
  walk(
    sanitizer.sanitizeToDomNode(html),
    (element) => {
      const isBreak = element.tagName === 'BR';
      const isBlock =
        BLOCK_TAG.test(element.tagName) || (element as HTMLElement).style.display === 'block';
      if (isBreak || isBlock) text += '\n';
      if (!isBreak) endings.push(isBlock ? '\n' : '');
      return !isBreak;
    },
    (node) => (text += collapseWhitespace(node.data)),
    () => (text += endings.pop()),
  );
  return text.trim();
}

/** Tells whether the browser can parse inertly. All of today's can. */
export function isSupported(): boolean {
  return true;
}
