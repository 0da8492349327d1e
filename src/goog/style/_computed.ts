/** @fileoverview Computed values. The getters of one property use the inline value outside a page. */

import {Coordinate} from '../math/coordinate.js';
import {stripQuotes} from '../string/string.js';
import {computedStyleOf, getUsedStyle, readComputed} from './_access.js';

/** The computed value of a property, named in camel case or with hyphens. `''` if there is none. */
export function getComputedStyle(element: Element | null, name: string): string {
  return readComputed(computedStyleOf(element), name);
}

/** The value in the element's `currentStyle`. Browsers no longer have that, so this gives null. */
export function getCascadedStyle(element: Element | null, name: string): string {
  const cascaded = (element as any)['currentStyle'];
  return cascaded ? cascaded[name] : (null as any);
}

/** The computed `box-sizing`, or null. */
export function getComputedBoxSizing(element: Element): string | null {
  return getUsedStyle(element, 'boxSizing') || null;
}

/** The computed `position`. */
export function getComputedPosition(element: Element | null): string {
  return getUsedStyle(element, 'position');
}

/** The computed `background-color`. */
export function getBackgroundColor(element: Element | null): string {
  return getUsedStyle(element, 'backgroundColor');
}

/** The computed `overflow-x`. */
export function getComputedOverflowX(element: Element | null): string {
  return getUsedStyle(element, 'overflowX');
}

/** The computed `overflow-y`. */
export function getComputedOverflowY(element: Element | null): string {
  return getUsedStyle(element, 'overflowY');
}

/** The computed `z-index`. */
export function getComputedZIndex(element: Element | null): string | number {
  return getUsedStyle(element, 'zIndex');
}

/** The computed `text-align`. */
export function getComputedTextAlign(element: Element | null): string {
  return getUsedStyle(element, 'textAlign');
}

/** The computed `cursor`. */
export function getComputedCursor(element: Element | null): string {
  return getUsedStyle(element, 'cursor');
}

/** The computed `transform`. */
export function getComputedTransform(element: Element | null): string {
  return getUsedStyle(element, 'transform');
}

/** Tells whether the element's text runs from right to left. */
export function isRightToLeft(element: Element | null): boolean {
  return getUsedStyle(element, 'direction') === 'rtl';
}

/** The first of the element's font families, without quotes. */
export function getFontFamily(element: Element | null): string {
  return stripQuotes(getUsedStyle(element, 'fontFamily').split(',')[0], '"\'');
}

/** The font size in whole pixels. Outside a page it is 0, unless it is set inline in pixels. */
export function getFontSize(element: Element | null): number {
  const size = getUsedStyle(element, 'fontSize');
  return /\dpx$/.test(size) ? parseInt(size, 10) : 0;
}

/** How far the element's transform moves it. */
export function getCssTranslation(element: Element): Coordinate {
  const matrix = /matrix(3d)?\(([^()]*)\)/.exec(getComputedTransform(element));
  if (!matrix) return new Coordinate(0, 0);
  const move = matrix[2].split(',').slice(matrix[1] ? 12 : 4);
  return new Coordinate(parseFloat(move[0]), parseFloat(move[1]));
}
