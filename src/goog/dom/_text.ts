/** @fileoverview The text of a tree, and offsets into it. */

import {isObject} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {getOwnerDocument} from './_document.js';
import {NodeType} from './nodetype.js';

/** Replaces the content of `node` with text. */
export function setTextContent(node: Node | null, text: string | number): void {
  assert(node != null, 'goog.dom.setTextContent expects a non-null value for node');
  node!.textContent = text as string;
}

/** The markup of an element, with its own tags. Text and fragments work too. */
export function getOuterHtml(element: Element | null): string {
  assert(element !== null, 'goog.dom.getOuterHtml expects a non-null value for element');
  if (element!.outerHTML) return element!.outerHTML;
  const holder = getOwnerDocument(element).createElement('div');
  holder.appendChild(element!.cloneNode(true));
  return holder.innerHTML;
}

const joinLines = (text: string): string => text.replace(/[\r\n]+/g, '');
const collapseSpaces = (text: string): string => text.replace(/ {2,}/g, ' ');

/** What `node` reads as, or null if that is up to its children. */
function ownText(node: Node, clean: (text: string) => string): string | null {
  if (node.nodeType === NodeType.TEXT) return clean(node.nodeValue!);
  switch (node.nodeName) {
    case 'BR':
      return '\n';
    case 'IMG':
      return ' ';
    case 'HEAD':
    case 'IFRAME':
    case 'OBJECT':
    case 'SCRIPT':
    case 'STYLE':
      return '';
    default:
      return null;
  }
}

/** Reads `root` until `limit` characters are passed. Also gives the node where it stopped. */
function read(
  root: Node | null,
  clean: (text: string) => string,
  limit: number,
): {text: string; last: Node | null} {
  const later: Node[] = [];
  let text = '';
  let last: Node | null = null;
  for (let node: Node | null | undefined = root; node && text.length < limit;) {
    last = node;
    const own = ownText(node, clean);
    if (own) text += own;
    const child: Node | null = own === null ? node.firstChild : null;
    const sibling: Node | null = node === root ? null : node.nextSibling;
    if (child && sibling) later.push(sibling);
    node = child || sibling || later.pop();
  }
  return {text, last};
}

/** The text as it is stored, with a newline for `<br>`, a space for `<img>`, and no scripts or styles. */
export function getRawTextContent(node: Node | null): string {
  return read(node, String, Infinity).text;
}

/** Like `getRawTextContent`, less the source's newlines, soft hyphens, zero-width, repeated and leading spaces. */
export function getTextContent(node: Node | null): string {
  const text = collapseSpaces(read(node, joinLines, Infinity).text.replace(/[\xad\u200b]/g, ''));
  return text === ' ' ? text : text.replace(/^\s+/, '');
}

/** The length of `getTextContent`. */
export function getNodeTextLength(node: Node | null): number {
  return getTextContent(node).length;
}

/** How much text precedes `node` inside `container`, or inside the body. */
export function getNodeTextOffset(node: Node | null, container?: Node | null): number {
  const root = container || getOwnerDocument(node).body;
  let before = '';
  for (; node && node !== root; node = node.parentNode) {
    for (let sibling = node.previousSibling; sibling; sibling = sibling.previousSibling) {
      before = getTextContent(sibling) + before;
    }
  }
  return collapseSpaces(before.replace(/^\s+/, '')).length;
}

/**
 * The node that holds character number `offset` of `parent`, counting from 1. `result` is given
 * that `node`, and as `remainder` the character's index in it.
 */
export function getNodeAtOffset(
  parent: Node | null,
  offset: number,
  result?: object | null,
): Node | null {
  const {text, last} = read(parent, (data) => collapseSpaces(joinLines(data)), offset);
  if (isObject(result)) {
    const place: any = result;
    // An image or a line break counts as one character.
    place.remainder = last ? (last.nodeValue?.length ?? 1) + offset - text.length - 1 : 0;
    place.node = last;
  }
  return last;
}
