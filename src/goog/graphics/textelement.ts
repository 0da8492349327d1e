/**
 * @fileoverview A line of text on any kind of surface.
 * @provide goog.graphics.TextElement = TextElement
 */

import {abstractMethod} from '../../base/base.js';
import type {AbstractGraphics} from './abstractgraphics.js';
import type {Fill} from './fill.js';
import type {Stroke} from './stroke.js';
import {StrokeAndFillElement} from './strokeandfillelement.js';

/** What `drawTextOnLine` returns. */
export class TextElement extends StrokeAndFillElement {
  constructor(
    element: Element | null,
    graphics: AbstractGraphics,
    stroke: Stroke | null,
    fill: Fill | null,
  ) {
    super(element, graphics, stroke, fill);
  }

  /** Replaces the text. */
  setText(text: string): void {
    return abstractMethod();
  }
}
