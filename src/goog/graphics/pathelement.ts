/**
 * @fileoverview A path on any kind of surface.
 * @provide goog.graphics.PathElement = PathElement
 */

import {abstractMethod} from '../../base/base.js';
import type {AbstractGraphics} from './abstractgraphics.js';
import type {Fill} from './fill.js';
import type {Path} from './path.js';
import type {Stroke} from './stroke.js';
import {StrokeAndFillElement} from './strokeandfillelement.js';

/** What `drawPath` returns. */
export class PathElement extends StrokeAndFillElement {
  constructor(
    element: Element | null,
    graphics: AbstractGraphics,
    stroke: Stroke | null,
    fill: Fill | null,
  ) {
    super(element, graphics, stroke, fill);
  }

  /** Gives it another outline. */
  setPath(path: Path): void {
    return abstractMethod();
  }
}
