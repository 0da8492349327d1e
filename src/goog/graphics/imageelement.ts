/**
 * @fileoverview An image on any kind of surface.
 * @provide goog.graphics.ImageElement = ImageElement
 */

import {abstractMethod} from '../../base/base.js';
import type {AbstractGraphics} from './abstractgraphics.js';
import {Element as GraphicsElement} from './element.js';

/** What `drawImage` returns. */
export class ImageElement extends GraphicsElement {
  constructor(element: Element | null, graphics: AbstractGraphics) {
    super(element, graphics);
  }

  /** Moves its top left corner. */
  setPosition(x: number, y: number): void {
    return abstractMethod();
  }

  /** Resizes it. */
  setSize(width: number, height: number): void {
    return abstractMethod();
  }

  /** Shows another image. */
  setSource(url: string): void {
    return abstractMethod();
  }
}
