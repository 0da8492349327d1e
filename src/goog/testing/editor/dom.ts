/**
 * @fileoverview Checks where a range is by the text beside it, since browsers differ in its nodes.
 * @provide goog.testing.editor.dom
 */

import type {AbstractRange} from '../../dom/abstractrange.js';
import {NodeType} from '../../dom/nodetype.js';
import {assertTrue} from '../asserts.js';

const hasText = (node: Node): boolean => node.nodeType === NodeType.TEXT && !!node.nodeValue;

/** The nearest text with characters in one direction from `start`, inside `root`. */
function textBeyond(
  start: Node,
  isBackward: boolean,
  root: Node | null | undefined,
  skipsChildren?: boolean,
): Text | null {
  root ||= start.ownerDocument!.body;
  if (!root.contains(start)) return null;
  const inward = (node: Node) => (isBackward ? node.lastChild : node.firstChild);
  const onward = (node: Node): Node | null => {
    for (; node !== root; node = node.parentNode!) {
      const sibling = isBackward ? node.previousSibling : node.nextSibling;
      if (sibling) return sibling;
    }
    return null;
  };
  let node = (!skipsChildren && inward(start)) || onward(start);
  while (node && !hasText(node)) node = inward(node) || onward(node);
  return node as Text | null;
}

/** The last text with characters in `node` or before it, inside `root` or the body. Never `node` itself. */
export function getPreviousNonEmptyTextNode(
  node: Node,
  root?: Node | null,
  skipsChildren?: boolean,
): Text | null {
  return textBeyond(node, true, root, skipsChildren);
}

/** The first text with characters in `node` or after it, inside `root` or the body. Never `node` itself. */
export function getNextNonEmptyTextNode(
  node: Node,
  root?: Node | null,
  skipsChildren?: boolean,
): Text | null {
  return textBeyond(node, false, root, skipsChildren);
}

/** The characters on one side of a point, as far as one node has them. */
function textBeside(node: Node, offset: number, isBefore: boolean, root?: Node | null): string {
  if (node.nodeType === NodeType.TEXT) {
    const own = isBefore ? node.nodeValue!.slice(0, offset) : node.nodeValue!.slice(offset);
    if (own) return own;
  }
  const child = node.childNodes[isBefore ? offset - 1 : offset];
  const text = child && hasText(child) ? child : textBeyond(child || node, isBefore, root, !child);
  return text?.nodeValue ?? '';
}

/** Asserts that `before` comes just before the range and `after` just after. `''` means no text at all. */
export function assertRangeBetweenText(
  before: string,
  after: string,
  range: AbstractRange,
  root?: Node | null,
): void {
  const check = (side: string, wanted: string, found: string, isThere: boolean): void => {
    const show = (text: string) => (text ? `<${text}>` : 'nothing');
    const message = `Expected ${show(wanted)} ${side} range but found ${show(found)}`;
    assertTrue(message, wanted ? isThere : !found);
  };
  const left = textBeside(range.getStartNode(), range.getStartOffset(), true, root);
  check('before', before, left, left.endsWith(before));
  const right = textBeside(range.getEndNode(), range.getEndOffset(), false, root);
  check('after', after, right, right.startsWith(after));
}
