/**
 * @fileoverview An ellipse on any kind of surface.
 * @provide goog.graphics.EllipseElement = EllipseElement
 */

import {abstractMethod} from '../../base/base.js';
import type {AbstractGraphics} from './abstractgraphics.js';
import type {Fill} from './fill.js';
import type {Stroke} from './stroke.js';
import {StrokeAndFillElement} from './strokeandfillelement.js';

/** What `drawEllipse` returns. */
export class EllipseElement extends StrokeAndFillElement {
  constructor(
    element: Element | null,
    graphics: AbstractGraphics,
    stroke: Stroke | null,
    fill: Fill | null,
  ) {
    super(element, graphics, stroke, fill);
  }

  /** Moves it. */
  setCenter(x: number, y: number): void {
    return abstractMethod();
  }

  /** Sets its radius along each axis. */
  setRadius(x: number, y: number): void {
    return abstractMethod();
  }
}
