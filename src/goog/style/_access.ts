/** @fileoverview The styles and raw measurements of an element, for the rest of `goog.style`. */

import {getOwnerDocument} from '../dom/dom.js';
import {Size} from '../math/size.js';

/** The element's `style`, which any name may index. */
export function inlineStyleOf(element: Element | null): any {
  return (element as HTMLElement).style;
}

/** The element's computed style. There is none in a document that no window shows. */
export function computedStyleOf(element: Element | null): any {
  return getOwnerDocument(element).defaultView?.getComputedStyle(element!);
}

/** A computed value by either spelling of its name, or `''`. */
export function readComputed(computed: any, name: string): string {
  return (computed && (computed[name] || computed.getPropertyValue(name))) || '';
}

/** The computed value, or the inline one for an element that is not in a page. */
export function getUsedStyle(element: Element | null, name: string): string {
  return readComputed(computedStyleOf(element), name) || inlineStyleOf(element)?.[name];
}

/** A number as pixels. A string is left as it is. */
export function toLength(value: string | number | undefined): string | undefined {
  return typeof value === 'number' ? value + 'px' : value;
}

/** Tells whether `boundingSizeOf` can measure this. */
export function hasBounds(element: Element | null): boolean {
  return !!element!.getBoundingClientRect;
}

/** The size of the rectangle around the element on the screen. */
export function boundingSizeOf(element: Element | null): Size {
  const rect = element!.getBoundingClientRect();
  return new Size(rect.right - rect.left, rect.bottom - rect.top);
}

/** The size with the border, as the element is now. */
export function laidOutSizeOf(element: Element | null): Size {
  const {offsetWidth, offsetHeight} = element as HTMLElement;
  // An SVG element has no offsets.
  const isUnknown = !offsetWidth && !offsetHeight && hasBounds(element);
  return isUnknown ? boundingSizeOf(element) : new Size(offsetWidth, offsetHeight);
}
