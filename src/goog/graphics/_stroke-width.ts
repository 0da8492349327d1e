/** @fileoverview The width of a stroke on a surface. */

import type {AbstractGraphics} from './abstractgraphics.js';
import type {Stroke} from './stroke.js';

/** The width in the surface's coordinates. */
export function widthOn(graphics: AbstractGraphics, stroke: Stroke): number | string {
  const width = stroke.getWidth();
  const isInPixels = typeof width === 'string' && /px/.test(width);
  return isInPixels ? parseFloat(width) / graphics.getPixelScaleX() : width;
}
