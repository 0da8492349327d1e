/**
 * @fileoverview Horizontal positions that count from where text starts: the right, in Arabic or Hebrew.
 * @provide goog.style.bidi
 */

import {getOwnerDocument} from '../dom/dom.js';
import {getComputedPosition, isRightToLeft} from './style.js';

/** How far the element is scrolled from its start. */
export function getScrollLeft(element: Element | null): number {
  return isRightToLeft(element) ? -element!.scrollLeft : element!.scrollLeft;
}

/** Scrolls the element this far from its start. */
export function setScrollOffset(element: Element | null, offset: number): void {
  element!.scrollLeft = Math.max(0, offset) * (isRightToLeft(element) ? -1 : 1);
}

/** How far the element is from the start of its offset parent. */
export function getOffsetStart(element: Element | null): number {
  const {offsetLeft, offsetWidth, offsetParent} = element as HTMLElement;
  const parent =
    offsetParent ||
    (getComputedPosition(element) === 'fixed' ? getOwnerDocument(element).documentElement : null);
  return parent && isRightToLeft(parent)
    ? parent.clientWidth - offsetLeft - offsetWidth
    : offsetLeft;
}

/** Sets `left` or `right` and clears the other. A `top` of null is left as it is. */
export function setPosition(
  element: Element | null,
  start: number,
  top: number | null,
  isRtl: boolean,
): void {
  const style = (element as HTMLElement).style;
  if (top !== null) style.top = top + 'px';
  style.left = isRtl ? '' : start + 'px';
  style.right = isRtl ? start + 'px' : '';
}
