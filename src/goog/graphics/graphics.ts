/**
 * @fileoverview Makes a surface to draw shapes on, which can be changed afterwards.
 * @provide goog.graphics
 */

import type {DomHelper} from '../dom/dom.js';
import * as userAgent from '../useragent/useragent.js';
import type {AbstractGraphics} from './abstractgraphics.js';
import {CanvasGraphics} from './canvasgraphics.js';
import {SvgGraphics} from './svggraphics.js';

/**
 * A surface that is ready to draw on and to render: a canvas in mobile WebKit and Blink, and SVG elsewhere.
 * Its size is in pixels, or like `'50%'`. Coordinates are pixels too, unless their own size is given.
 */
export function createGraphics(
  width: number | string,
  height: number | string,
  coordWidth?: number | null,
  coordHeight?: number | null,
  domHelper?: DomHelper | null,
): AbstractGraphics {
  const graphics: AbstractGraphics =
    userAgent.WEBKIT && userAgent.MOBILE
      ? new CanvasGraphics(width, height, coordWidth, coordHeight, domHelper)
      : new SvgGraphics(width, height, coordWidth, coordHeight, domHelper);
  graphics.createDom();
  return graphics;
}

/** The same as `createGraphics`. */
export function createSimpleGraphics(
  width: number | string,
  height: number | string,
  coordWidth?: number | null,
  coordHeight?: number | null,
  domHelper?: DomHelper | null,
): AbstractGraphics {
  return createGraphics(width, height, coordWidth, coordHeight, domHelper);
}

/** Always true. */
export function isBrowserSupported(): boolean {
  return true;
}
