/**
 * @fileoverview What the editor needs to know of styles. Text nodes may be passed.
 * @provide goog.editor.style
 */

import {getAncestor} from '../dom/dom.js';
import {NodeType} from '../dom/nodetype.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {EventHandler} from '../events/eventhandler.js';
import {getComputedStyle, isUnselectable, setUnselectable} from '../style/style.js';

/** Tells whether this is an element that is displayed as `block`. */
export function isDisplayBlock(node: Node): boolean {
  return (
    node.nodeType === NodeType.ELEMENT && getComputedStyle(node as Element, 'display') === 'block'
  );
}

/** Tells whether this is a block, a table, a cell or an item: what formatting does not break up. */
export function isContainer(node: Node | null): boolean {
  return !!node && (isDisplayBlock(node) || /^(TD|TABLE|LI)$/.test(node.nodeName));
}

/** The nearest container of `node` and its ancestors. */
export function getContainer(node: Node | null): Element | null {
  return getAncestor(node, isContainer, true) as Element | null;
}

function keepFocus(event: BrowserEvent): void {
  if (!/^(INPUT|TEXTAREA)$/.test(event.target!.nodeName)) event.preventDefault();
}

/** Keeps the mouse on `element` from moving the selection or the focus, except in its text inputs. */
export function makeUnselectable(element: Element, handler: EventHandler): void {
  handler.listen(element, 'mousedown', keepFocus, true);
  setUnselectable(element, true);
  Array.from(element.querySelectorAll('input,textarea'))
    .filter((input) => /^(text|file|url|textarea)$/.test((input as HTMLInputElement).type))
    .forEach((input) => makeSelectable(input));
}

/** Lets `element` be selected. Its ancestors become selectable too, but not their other elements. */
export function makeSelectable(element: Element): void {
  setUnselectable(element, false);
  for (let child = element, up; (up = child.parentElement) && up.tagName !== 'HTML'; child = up) {
    if (!isUnselectable(up)) continue;
    setUnselectable(up, false, true);
    for (let other = up.firstElementChild; other; other = other.nextElementSibling) {
      if (other !== child) setUnselectable(other, true);
    }
  }
}
