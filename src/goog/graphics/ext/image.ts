/**
 * @fileoverview A laid-out image.
 * @provide goog.graphics.ext.Image = Image
 */

import type {CanvasGraphics} from '../canvasgraphics.js';
import type {ImageElement} from '../imageelement.js';
import type {SvgGraphics} from '../svggraphics.js';
import {Element as ExtElement} from './element.js';
import type {Group} from './group.js';

/** It is stretched to fill its box. */
class ExtImage extends ExtElement {
  constructor(group: Group, url: string) {
    const surface = group.getGraphicsImplementation() as SvgGraphics | CanvasGraphics;
    super(group, surface.drawImage(0, 0, 1, 1, url, group.getWrapper()));
  }

  /** Shows another image. */
  setSource(url: string): void {
    (this.getWrapper() as ImageElement).setSource(url);
  }

  protected override redraw(): void {
    (this.getWrapper() as ImageElement).setSize(this.getWidth(), this.getHeight());
  }
}

export {ExtImage as Image};
