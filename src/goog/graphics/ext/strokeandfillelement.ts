/**
 * @fileoverview A laid-out shape that has an outline and an inside.
 * @provide goog.graphics.ext.StrokeAndFillElement = StrokeAndFillElement
 */

import type {Fill} from '../fill.js';
import type {Stroke} from '../stroke.js';
import type {StrokeAndFillElement as Painted} from '../strokeandfillelement.js';
import {Element as ExtElement} from './element.js';
import type {Group} from './group.js';

/** At first it has neither a stroke nor a fill. */
export class StrokeAndFillElement extends ExtElement {
  constructor(group: Group, wrapper: Painted) {
    super(group, wrapper);
  }

  /** Paints its inside; with null, not at all. */
  setFill(fill: Fill | null): void {
    (this.getWrapper() as Painted).setFill(fill);
  }

  /** Paints its outline; with null, not at all. */
  setStroke(stroke: Stroke | null): void {
    (this.getWrapper() as Painted).setStroke(stroke);
  }

  protected override redraw(): void {
    (this.getWrapper() as Painted).reapplyStroke();
  }
}
