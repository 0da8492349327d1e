/**
 * @fileoverview Questions about where elements are, and whether they show.
 * @provide goog.testing.style
 */

import {isInDocument} from '../../dom/dom.js';
import {Rect} from '../../math/rect.js';
import {getBounds, getSize, getVisibleRectForElement} from '../../style/style.js';

/** Tells whether the boxes of two elements overlap or touch. */
export function intersects(one: Element, other: Element): boolean {
  return getBounds(one).intersects(getBounds(other));
}

/** Tells whether it has both a width and a height. */
export function hasVisibleDimensions(element: Element): boolean {
  return getSize(element).getShortest() > 0;
}

/** Tells whether it is in its document, and its own style does not hide it. */
export function isVisible(element: Element): boolean {
  if (!isInDocument(element)) return false;
  const style = getComputedStyle(element);
  return style.display !== 'none' && style.visibility !== 'hidden';
}

/** Tells whether it is in its document, and some of it is in the viewport. */
export function isOnScreen(element: Element): boolean {
  if (!isInDocument(element)) return false;
  const view = getVisibleRectForElement(element.ownerDocument.body);
  return !!view && getBounds(element).intersects(Rect.createFromBox(view));
}
