/**
 * @fileoverview A rectangle on any kind of surface.
 * @provide goog.graphics.RectElement = RectElement
 */

import {abstractMethod} from '../../base/base.js';
import type {AbstractGraphics} from './abstractgraphics.js';
import type {Fill} from './fill.js';
import type {Stroke} from './stroke.js';
import {StrokeAndFillElement} from './strokeandfillelement.js';

/** What `drawRect` returns. */
export class RectElement extends StrokeAndFillElement {
  constructor(
    element: Element | null,
    graphics: AbstractGraphics,
    stroke: Stroke | null,
    fill: Fill | null,
  ) {
    super(element, graphics, stroke, fill);
  }

  /** Moves its top left corner. */
  setPosition(x: number, y: number): void {
    return abstractMethod();
  }

  /** Resizes it. */
  setSize(width: number, height: number): void {
    return abstractMethod();
  }
}
