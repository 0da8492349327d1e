/** @fileoverview Where an element is: in its offset parent, the viewport, the page or another frame. */

import {assert, assertNumber} from '../asserts/asserts.js';
import {getDocument, getDomHelper, getOwnerDocument, getWindow} from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {NodeType} from '../dom/nodetype.js';
import {Coordinate} from '../math/coordinate.js';
import {Rect} from '../math/rect.js';
import {getUsedStyle, inlineStyleOf, toLength} from './_access.js';
import {getSize} from './_boxes.js';

/** Sets `left` and `top`, from a `Coordinate` or from two lengths. */
export function setPosition(
  element: Element | null,
  left: string | number | Coordinate | null,
  top?: string | number,
): void {
  const isPoint = left instanceof Coordinate;
  const first: any = left;
  const style = inlineStyleOf(element);
  style.left = toLength(isPoint ? first.x : first);
  style.top = toLength(isPoint ? first.y : top);
}

/** The position in the browser's offset parent. */
export function getPosition(element: Element | null): Coordinate {
  return new Coordinate((element as HTMLElement).offsetLeft, (element as HTMLElement).offsetTop);
}

/** How far the padding is from the outer corner: the border, and any scroll bar on the left. */
export function getClientLeftTop(element: Element | null): Coordinate {
  return new Coordinate(element!.clientLeft, element!.clientTop);
}

/** The root element of the document of `node`, or of this one. */
export function getClientViewportElement(node?: Node | null): Element | null {
  return (node ? getOwnerDocument(node) : getDocument()).documentElement;
}

/** The parent element, or the host of a shadow tree. */
function containerOf(element: Element | null): Element | null {
  const parent: any = element!.parentNode;
  if (parent?.nodeType === NodeType.DOCUMENT_FRAGMENT) return parent.host || null;
  return parent?.nodeType === NodeType.ELEMENT ? parent : null;
}

/** The nearest ancestor that positions the element, or whose content overflows around it. Null if none does. */
export function getOffsetParent(element: Element | null): Element | null {
  const doc = getOwnerDocument(element);
  // An element that is out of the flow is not scrolled by the static boxes around it.
  let escapes = /^(?:absolute|fixed)$/.test(getUsedStyle(element, 'position'));
  for (let box = containerOf(element); box; box = containerOf(box)) {
    const position = getUsedStyle(box, 'position');
    if (escapes && position === 'static' && box !== doc.body && box !== doc.documentElement)
      continue;
    escapes = false;
    const isPositioned = /^(?:absolute|fixed|relative)$/.test(position);
    if (isPositioned || box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)
      return box;
  }
  return null;
}

function cornerOf(element: Element | null): Coordinate {
  // Callers pass documents and text nodes too, which have no box.
  const rect = element!.getBoundingClientRect?.();
  return rect ? new Coordinate(rect.left, rect.top) : new Coordinate(0, 0);
}

/** The position in the viewport of an element, or of a mouse or touch event. */
export function getClientPosition(target: object | null): Coordinate {
  const source: any = assert(target);
  if (source.nodeType === NodeType.ELEMENT) return cornerOf(source);
  const pointer = source.changedTouches ? source.changedTouches[0] : source;
  return new Coordinate(pointer.clientX, pointer.clientY);
}

/** The position of one element or event, measured from another. */
export function getRelativePosition(target: object | null, origin: object | null): Coordinate {
  return Coordinate.difference(getClientPosition(target), getClientPosition(origin));
}

/** The position of the border's corner in the page. */
export function getPageOffset(element: Element | null): Coordinate {
  const doc = getOwnerDocument(element);
  if (element === doc.documentElement) return new Coordinate(0, 0);
  return Coordinate.sum(cornerOf(element), getDomHelper(doc).getDocumentScroll());
}

/** The `x` of `getPageOffset`. */
export function getPageOffsetLeft(element: Element | null): number {
  return getPageOffset(element).x;
}

/** The `y` of `getPageOffset`. */
export function getPageOffsetTop(element: Element | null): number {
  return getPageOffset(element).y;
}

/** Moves an absolutely positioned element to a point in the page. */
export function setPageOffset(
  element: Element | null,
  x: number | Coordinate | null,
  y?: number,
): void {
  const goal = x instanceof Coordinate ? x : new Coordinate(assertNumber(x), Number(y));
  const move = Coordinate.difference(goal, getPageOffset(element));
  setPosition(element, Coordinate.sum(getPosition(element), move));
}

/** `getPageOffset` and `getSize` together. */
export function getBounds(element: Element | null): Rect {
  const corner = getPageOffset(element);
  const size = getSize(element);
  return new Rect(corner.x, corner.y, size.width, size.height);
}

/** The position in the page of `outer`, a window that holds the element's frame. Frames' borders are left out. */
export function getFramedPageOffset(element: Element | null, outer: Window | null): Coordinate {
  let total = new Coordinate(0, 0);
  let view: Window | null = getWindow(getOwnerDocument(element));
  while (view && element) {
    if (view === outer) return Coordinate.sum(total, getPageOffset(element));
    total = Coordinate.sum(total, cornerOf(element));
    element = view.parent === view ? null : view.frameElement;
    view = view.parent;
  }
  return total;
}

/** Moves `rect` from the page of `inner` into that of `outer`, which holds it in a frame. */
export function translateRectForAnotherFrame(
  rect: Rect | null,
  inner: DomHelper | null,
  outer: DomHelper | null,
): void {
  const doc = inner!.getDocument();
  if (doc === outer!.getDocument()) return;
  const shift = Coordinate.difference(
    getFramedPageOffset(doc.body, outer!.getWindow()),
    getPageOffset(doc.body),
  );
  rect!.left += shift.x;
  rect!.top += shift.y;
}
