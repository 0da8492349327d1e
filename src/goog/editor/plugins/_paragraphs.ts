/** @fileoverview Makes and splits paragraphs, where the browser cannot be left to do so. */

import {flattenElement} from '../../dom/dom.js';
import {isText, NBSP} from '../_nodes.js';
import {isEmpty, splitDomTreeAt} from '../node.js';
import type {Point} from '../range.js';
import {isContainer} from '../style.js';

/** Puts `tag` around the run of text and inline elements, directly in `root`, that holds `node`. */
export function wrapLine(root: Element, node: Node, tag: string): Element {
  const paragraph = root.ownerDocument.createElement(tag);
  while (node.parentNode !== root) node = node.parentNode!;
  let first = node;
  while (first.previousSibling && !isContainer(first.previousSibling))
    first = first.previousSibling;
  root.insertBefore(paragraph, first);
  do paragraph.appendChild(paragraph.nextSibling!);
  while (paragraph.nextSibling && !isContainer(paragraph.nextSibling));
  return paragraph;
}

/** Takes the text nodes on one side of `text` into it. */
function absorb(text: Text, isForward: boolean): void {
  for (let other; isText((other = isForward ? text.nextSibling : text.previousSibling));) {
    text.insertData(isForward ? text.length : 0, other!.nodeValue!);
    other!.remove();
  }
}

/** Cuts a text in two. A space at the cut, or a half with nothing in it, would not show without a `&nbsp;`. */
function splitAtText(block: Element, text: Text, offset: number): Node {
  const tail = text.splitText(offset)!;
  const rest = splitDomTreeAt(text, null, block);
  absorb(text, false);
  absorb(tail, true);
  text.data = text.data.replace(/([^ \t\r\n]|^)[ \t\r\n]+$/, `$1${NBSP}`) || NBSP;
  tail.data = tail.data.replace(/^[ \t\r\n]+/, NBSP) || (tail.nextSibling ? '' : NBSP);
  return rest;
}

function linkAtEdge(block: Node, isStart: boolean): Element | null {
  let node: Node | null = block;
  do node = isStart ? node.firstChild : node.lastChild;
  while (node && node.nodeName !== 'A');
  return node as Element | null;
}

/** Moves what follows a deepest point into a copy of `block`, which is put after that and returned. */
export function splitBlock(block: Element, {node, offset}: Point): Element {
  let rest;
  if (isText(node)) {
    rest = splitAtText(block, node as Text, offset);
  } else {
    const stop = node.parentNode!.insertBefore(block.ownerDocument.createTextNode(''), node);
    rest = splitDomTreeAt(stop, null, block);
    stop.parentNode!.removeChild(stop);
  }
  block.after(rest);
  // A link that is cut in two goes on in one half only.
  const left = linkAtEdge(block, false);
  const right = linkAtEdge(rest, true);
  if (left && right) flattenElement(isEmpty(left) ? left : right);
  return rest as Element;
}

/** Replaces an empty item by a paragraph between the halves of its list, or by an item of the outer list. */
export function leaveList(item: Element, tag: string): Element {
  const list = item.parentElement!;
  const isNested = /^[OU]L$/.test(list.parentNode!.nodeName);
  const line = item.ownerDocument.createElement(isNested ? 'li' : tag);
  line.textContent = NBSP;
  if (!item.previousSibling) list.before(line);
  else if (item.nextSibling) list.after(line, splitDomTreeAt(item, null, list));
  else list.after(line);
  (isEmpty(list) ? list : item).remove();
  return line;
}
