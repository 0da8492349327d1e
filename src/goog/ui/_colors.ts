/** @fileoverview What the widgets for colours share. */

import * as color from '../color/color.js';

/** A colour as `#rrggbb`, or null if `goog.color` cannot read it. */
export function hexOrNull(text: string | null): string | null {
  try {
    return text ? color.parse(text).hex : null;
  } catch {
    return null;
  }
}

/** Centres a handle on a level of the strip beside it, from 0 at the bottom to 255 at the top. */
export function placeOnStrip(handle: HTMLElement, strip: HTMLElement, level: number): void {
  const atTop = strip.offsetTop - Math.floor(handle.offsetHeight / 2);
  handle.style.top = atTop + strip.offsetHeight * ((255 - level) / 255) + 'px';
}
