/**
 * @fileoverview A laid-out ellipse.
 * @provide goog.graphics.ext.Ellipse = Ellipse
 */

import type {EllipseElement} from '../ellipseelement.js';
import type {Group} from './group.js';
import {StrokeAndFillElement} from './strokeandfillelement.js';

/** It fills its box. */
export class Ellipse extends StrokeAndFillElement {
  constructor(group: Group) {
    const surface = group.getGraphicsImplementation();
    super(group, surface.drawEllipse(1, 1, 2, 2, null, null, group.getWrapper()));
  }

  protected override redraw(): void {
    super.redraw();
    const drawn = this.getWrapper() as EllipseElement;
    const x = this.getWidth() / 2;
    const y = this.getHeight() / 2;
    drawn.setCenter(x, y);
    drawn.setRadius(x, y);
  }
}
