/**
 * @fileoverview A laid-out path.
 * @provide goog.graphics.ext.Shape = Shape
 */

import type {Rect} from '../../math/rect.js';
import type {PathElement} from '../pathelement.js';
import type {Group} from './group.js';
import type {Path} from './path.js';
import {StrokeAndFillElement} from './strokeandfillelement.js';

/** Its path is in the coordinates of its box, or is stretched to fill that. */
export class Shape extends StrokeAndFillElement {
  private readonly isStretched: boolean;
  private outline!: Path;
  /** The part of the path's plane that is stretched over the box. */
  private view: Rect | null = null;

  constructor(group: Group, path: Path, stretch?: boolean) {
    super(group, group.getGraphicsImplementation().drawPath(path, null, null, group.getWrapper()));
    this.isStretched = !!stretch;
    this.setPath(path);
  }

  /** The path, as it was given. */
  getPath(): Path {
    return this.outline;
  }

  /** Gives it another outline. */
  setPath(path: Path): void {
    this.outline = path;
    if (this.isStretched) this.view = path.getBoundingBox();
    this.showPath();
  }

  protected override redraw(): void {
    super.redraw();
    if (this.isStretched) this.showPath();
  }

  protected override checkParentDependent(): boolean {
    return this.isStretched;
  }

  private showPath(): void {
    let path = this.outline;
    if (this.view) {
      const {left, top, width, height} = this.view;
      const scaleX = this.getWidth() / (width || 1);
      path = path.clone().modifyBounds(-left, -top, scaleX, this.getHeight() / (height || 1));
    }
    (this.getWrapper() as PathElement).setPath(path);
  }
}
