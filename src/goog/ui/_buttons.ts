/** @fileoverview What the renderers of buttons share. */

import type {Appendable, DomHelper} from '../dom/dom.js';
import {NodeType} from '../dom/nodetype.js';
import {INLINE_BLOCK_CLASSNAME} from './cssnames.js';

/** A `div` that is an inline block, with further classes in a space-separated string. */
export function inlineBlock(helper: DomHelper, classNames: string, content?: Appendable): Element {
  return helper.createDom('DIV', `${INLINE_BLOCK_CLASSNAME} ${classNames}`, content);
}

/** Removes the white space at both ends of an element's own text, which would show in an inline block. */
export function trimEdges(element: Element): void {
  const isText = (node: Node | null) => !!node && node.nodeType === NodeType.TEXT;
  const isBlank = (node: Node | null) => isText(node) && !node!.nodeValue!.trim();
  while (isBlank(element.firstChild)) element.removeChild(element.firstChild!);
  while (isBlank(element.lastChild)) element.removeChild(element.lastChild!);
  const {firstChild: first, lastChild: last} = element;
  if (isText(first)) first!.nodeValue = first!.nodeValue!.trimLeft();
  if (isText(last)) last!.nodeValue = last!.nodeValue!.trimRight();
}
