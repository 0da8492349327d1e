/** @fileoverview Helps the browser through the commands that make, unmake and indent lists. */

import {findNode, getAncestorByTagNameAndClass, removeNode} from '../../dom/dom.js';
import {createFromNodeContents} from '../../dom/range.js';
import {createUniqueString} from '../../string/string.js';
import {WEBKIT} from '../../useragent/useragent.js';
import {runNative} from '../_native.js';
import {isText} from '../_nodes.js';
import type {Field} from '../field.js';

/** The browser rebuilds what it moves, so a marker can be found again only by its text. */
const findMarker = (root: Element, word: string): Node | null | undefined =>
  findNode(root, (node) => isText(node) && node.nodeValue!.includes(word));

function removeMarker(root: Element, word: string): void {
  const text = findMarker(root, word);
  if (!text) return;
  text.nodeValue = text.nodeValue!.replace(word, '');
  let empty = text.nodeValue ? null : text;
  for (let up = empty; up && up !== root && up.childNodes.length < 2; up = up.parentNode) {
    if (up.textContent) break;
    if (up.nodeName === 'SPAN') empty = up;
  }
  removeNode(empty);
}

/** Runs `change` with a marker in the text, so that neither the caret nor the list falls apart. */
export function keepingPlace(field: Field, doc: Document, change: () => void): void {
  const selection = doc.getSelection()!;
  const anchor = selection.rangeCount === 1 ? selection.anchorNode : null;
  const isInField = (node: Node | null): boolean =>
    !!node && ((isText(node) ? node.parentNode : node) as HTMLElement).isContentEditable;
  if (!isInField(anchor)) return change();

  const word = createUniqueString();
  const marker = doc.createElement('span');
  marker.textContent = word;
  if (selection.isCollapsed) {
    // Selected text keeps its place and its formatting, where a caret loses them.
    selection.getRangeAt(0).insertNode(marker);
    createFromNodeContents(marker).select();
    change();
    // Beside a rule, Chromium moves the selection by a letter.
    const text = String(selection) === word ? null : findMarker(field.getElement(), word);
    const start = text ? text.nodeValue!.indexOf(word) : 0;
    if (text) selection.setBaseAndExtent(text, start, text, start + word.length);
    runNative(doc, 'delete');
    return;
  }
  // WebKit cuts a list in two unless its item starts with plain text that is not selected.
  const item = WEBKIT ? getAncestorByTagNameAndClass(anchor, 'LI') : null;
  const isMarked = isInField(item);
  if (isMarked) item!.prepend(marker);
  change();
  if (isMarked) removeMarker(field.getElement(), word);
}
