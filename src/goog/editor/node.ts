/**
 * @fileoverview Nodes as an editor sees them: comments and white space between tags do not count.
 * @provide goog.editor.node
 */

import {append, getAncestor, getDomHelper, getRawTextContent} from '../dom/dom.js';
import {NodeType} from '../dom/nodetype.js';
import {setInnerHtml} from '../dom/safe.js';
import {safeHtmlFromString} from '../html/legacyconversions.js';
import {isBreakingWhitespace} from '../string/string.js';
import {isText, NBSP} from './_nodes.js';

const BLOCK =
  /^(ADDRESS|ARTICLE|ASIDE|BLOCKQUOTE|BODY|CAPTION|CENTER|COL(GROUP)?|DETAILS|DI[RV]|D[DLT]|FIELDSET|FIGCAPTION|FIGURE|FOOTER|FORM|H[1-6R]|HEADER|HGROUP|ISINDEX|LI|MAIN|MAP|MENU|NAV|[OU]L|OPTGROUP|OPTION|P|PRE|SECTION|SUMMARY|TABLE|TBODY|T[DHR]|TFOOT|THEAD)$/;

/** What shows something though it has no text. */
const EMBEDDED = 'img,iframe,embed';

/** `node`, or the nearest sibling on one side of it, that is important. */
function importantFrom(node: Node | null, isBackward: boolean): Node | null {
  while (node && !isImportant(node)) node = isBackward ? node.previousSibling : node.nextSibling;
  return node;
}

/** Tells whether the node's document is in standards mode. */
export function isStandardsMode(node: Node): boolean {
  return getDomHelper(node).isCss1CompatMode();
}

/** Tells whether this is an element, or text that is more than white space. */
export function isImportant(node: Node): boolean {
  return node.nodeType === NodeType.ELEMENT || (isText(node) && !isAllNonNbspWhiteSpace(node));
}

/** Tells whether a text or comment has only white space at which a line may break. */
export function isAllNonNbspWhiteSpace(node: Node): boolean {
  return isBreakingWhitespace(node.nodeValue!);
}

/** The first important child of an element, or null. */
export function getFirstChild(parent: Node | null): Node | null {
  return parent?.nodeType === NodeType.ELEMENT ? importantFrom(parent.firstChild, false) : null;
}

/** The last important child of an element, or null. */
export function getLastChild(parent: Node | null): Node | null {
  return parent?.nodeType === NodeType.ELEMENT ? importantFrom(parent.lastChild, true) : null;
}

/** The nearest important sibling before `node`, or null. */
export function getPreviousSibling(node: Node | null): Node | null {
  return node && importantFrom(node.previousSibling, true);
}

/** The nearest important sibling after `node`, or null. */
export function getNextSibling(node: Node | null): Node | null {
  return node && importantFrom(node.nextSibling, false);
}

/** Follows the first important children as far as they go. */
export function getLeftMostLeaf(node: Node): Node {
  for (let child; (child = getFirstChild(node));) node = child;
  return node;
}

/** Follows the last important children as far as they go. */
export function getRightMostLeaf(node: Node): Node {
  for (let child; (child = getLastChild(node));) node = child;
  return node;
}

/** `node`, or else the first sibling after it, that is not text of length 0. */
export function skipEmptyTextNodes(node: Node | null): Node | null {
  while (isText(node) && !node!.nodeValue) node = node!.nextSibling;
  return node;
}

/** Tells whether there is no image, frame, embed or text. One `&nbsp;` is no text, unless `countsNbsp`. */
export function isEmpty(node: Node, countsNbsp?: boolean): boolean {
  const element = node.nodeType === NodeType.ELEMENT ? (node as Element) : null;
  if (element && (element.matches(EMBEDDED) || element.querySelector(EMBEDDED))) return false;
  const text = getRawTextContent(node);
  return text === NBSP ? !countsNbsp : isBreakingWhitespace(text);
}

/** The offset of the node's end: its number of characters, or of children. */
export function getLength(node: Node): number {
  // A form and a select have a `length` of another meaning.
  return (node.nodeValue ?? node.childNodes).length;
}

/** Tells whether the tag is that of a block, whatever the styles say. */
export function isBlockTag(node: Node): boolean {
  return BLOCK.test((node as Element).tagName);
}

/** Tells whether this is the element of a field. */
export function isEditableContainer(node: Node): boolean {
  return (
    node.nodeType === NodeType.ELEMENT && (node as Element).getAttribute('g_editable') === 'true'
  );
}

/** Tells whether `node` is inside a field. */
export function isEditable(node: Node | null): boolean {
  return !!getAncestor(node, isEditableContainer);
}

/** The index of the first child that `test` accepts, or null. */
export function findInChildren(parent: Node, test: (child: Node) => boolean): number | null {
  for (let at = 0, child = parent.firstChild; child; at++, child = child.nextSibling) {
    if (test(child)) return at;
  }
  return null;
}

/** Climbs from `node` for as long as `test` accepts the parent. Null if it accepts none. */
export function findHighestMatchingAncestor(
  node: Node,
  test: (ancestor: Node) => boolean,
): Node | null {
  let top = node;
  while (top.parentNode && test(top.parentNode)) top = top.parentNode;
  return top === node ? null : top;
}

/** The outermost of `node` and its ancestors inside the field that `test` accepts, or null. */
export function findTopMostEditableAncestor(
  node: Node | null,
  test: (ancestor: Node) => boolean,
): Node | null {
  let found = null;
  for (; node && !isEditableContainer(node); node = node.parentNode) if (test(node)) found = node;
  return found;
}

/**
 * Moves all that follows `node` in `root` into a copy of `root`, which is returned and not yet placed.
 * The ancestors between are copied too, and the innermost copy starts with `head`.
 */
export function splitDomTreeAt(node: Node, head?: Node | null, root?: Node | null): Node {
  for (; node !== root && node.parentNode; node = node.parentNode) {
    const copy = node.parentNode.cloneNode(false);
    if (head) copy.appendChild(head);
    while (node.nextSibling) copy.appendChild(node.nextSibling);
    head = copy;
  }
  return head!;
}

/**
 * Moves the children of `source` to the end of `target`.
 * @deprecated Use `goog.dom.append`.
 */
export function transferChildren(target: Node, source: Node): void {
  append(target, source.childNodes);
}

/** Sets an element's content from markup, which is trusted as it is. */
export function replaceInnerHtml(node: Node, html: string): void {
  setInnerHtml(node as Element, safeHtmlFromString(html));
}
