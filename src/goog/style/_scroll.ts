/** @fileoverview Scrolling, and what it leaves in view. */

import {
  appendChild,
  createElement,
  getDocument,
  getDocumentScrollElement,
  getDomHelper,
  removeNode,
} from '../dom/dom.js';
import {TagName} from '../dom/tagname.js';
import {Box} from '../math/box.js';
import {Coordinate} from '../math/coordinate.js';
import {getUsedStyle, laidOutSizeOf} from './_access.js';
import {getBorderBox} from './_boxes.js';
import {getOffsetParent, getPageOffset} from './_position.js';

/** How far `doc` is scrolled. */
export function getViewportPageOffset(doc: Document): Coordinate {
  const {body, documentElement: root} = doc;
  return new Coordinate(body.scrollLeft || root.scrollLeft, body.scrollTop || root.scrollTop);
}

/** The part of the page where the viewport and the element's ancestors let it show. Null if there is none. */
export function getVisibleRectForElement(element: Element | null): Box | null {
  const dom = getDomHelper(element);
  const doc = dom.getDocument();
  const visible = new Box(0, Infinity, Infinity, 0);
  const clip = (left: number, top: number, width: number, height: number): void => {
    visible.left = Math.max(visible.left, left);
    visible.top = Math.max(visible.top, top);
    visible.right = Math.min(visible.right, left + width);
    visible.bottom = Math.min(visible.bottom, top + height);
  };
  for (let box = getOffsetParent(element); box; box = getOffsetParent(box)) {
    if (
      box === doc.body ||
      box === doc.documentElement ||
      getUsedStyle(box, 'overflow') === 'visible'
    )
      continue;
    const corner = getPageOffset(box);
    clip(corner.x + box.clientLeft, corner.y + box.clientTop, box.clientWidth, box.clientHeight);
  }
  const page = dom.getDocumentScrollElement();
  const viewport = dom.getViewportSize();
  clip(page.scrollLeft, page.scrollTop, viewport.width, viewport.height);
  return visible.left < visible.right && visible.top < visible.bottom ? visible : null;
}

/**
 * The scroll position of `container`, or of the page, that shows the element with the least
 * movement, or in the centre. Of an element that is too large, the top left shows.
 */
export function getContainerOffsetToScrollInto(
  element: Element | null,
  container?: Element | null,
  center?: boolean,
): Coordinate {
  const page = getDocumentScrollElement();
  const box = container || page;
  let origin = new Coordinate(box.scrollLeft, box.scrollTop);
  if (box !== page) {
    const border = getBorderBox(box);
    origin = Coordinate.sum(getPageOffset(box), new Coordinate(border.left, border.top));
  }
  const start = Coordinate.difference(getPageOffset(element), origin);
  const size = laidOutSizeOf(element);
  const move = (offset: number, room: number): number =>
    center ? offset - room / 2 : Math.min(offset, Math.max(offset - room, 0));
  return new Coordinate(
    box.scrollLeft + move(start.x, box.clientWidth - size.width),
    box.scrollTop + move(start.y, box.clientHeight - size.height),
  );
}

/** Scrolls to `getContainerOffsetToScrollInto`. */
export function scrollIntoContainerView(
  element: Element | null,
  container?: Element | null,
  center?: boolean,
): void {
  const box = container || getDocumentScrollElement();
  const goal = getContainerOffsetToScrollInto(element, box, center);
  box.scrollLeft = goal.x;
  box.scrollTop = goal.y;
}

/** The width that a scroll bar and the borders take from an element, which may be given a class. */
export function getScrollbarWidth(className?: string): number {
  const probe = createElement(TagName.DIV);
  probe.className = className || '';
  probe.style.cssText = 'position:absolute;top:0;width:100px;height:100px;overflow:scroll';
  appendChild(getDocument().body, probe);
  const width = probe.offsetWidth - probe.clientWidth;
  removeNode(probe);
  return width;
}
