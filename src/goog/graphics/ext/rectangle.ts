/**
 * @fileoverview A laid-out rectangle.
 * @provide goog.graphics.ext.Rectangle = Rectangle
 */

import type {RectElement} from '../rectelement.js';
import type {Group} from './group.js';
import {StrokeAndFillElement} from './strokeandfillelement.js';

/** It fills its box. */
export class Rectangle extends StrokeAndFillElement {
  constructor(group: Group) {
    const surface = group.getGraphicsImplementation();
    super(group, surface.drawRect(0, 0, 1, 1, null, null, group.getWrapper()));
  }

  protected override redraw(): void {
    super.redraw();
    (this.getWrapper() as RectElement).setSize(this.getWidth(), this.getHeight());
  }
}
