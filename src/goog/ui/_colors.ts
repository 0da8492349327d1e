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
