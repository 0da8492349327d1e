/**
 * @fileoverview The handles of what `CanvasGraphics` has drawn. A shape's `draw` traces its outline,
 * which the surface then paints.
 * @provide goog.graphics.CanvasEllipseElement = CanvasEllipseElement
 * @provide goog.graphics.CanvasGroupElement
 * @provide goog.graphics.CanvasImageElement
 * @provide goog.graphics.CanvasPathElement
 * @provide goog.graphics.CanvasRectElement
 * @provide goog.graphics.CanvasTextElement
 */

import * as dom from '../dom/dom.js';
import type {CanvasGraphics} from './canvasgraphics.js';
import type {Element as GraphicsElement} from './element.js';
import {EllipseElement} from './ellipseelement.js';
import type {Fill} from './fill.js';
import {GroupElement} from './groupelement.js';
import {ImageElement} from './imageelement.js';
import {Path, Segment} from './path.js';
import {PathElement} from './pathelement.js';
import {RectElement} from './rectelement.js';
import type {Stroke} from './stroke.js';

export {CanvasTextElement} from './_canvas-text.js';

const surfaceOf = (element: GraphicsElement): CanvasGraphics =>
  element.getGraphics() as CanvasGraphics;

function trace(path: Path, context: CanvasRenderingContext2D): void {
  context.beginPath();
  path.forEachSegment((kind, all) => {
    if (kind === Segment.ARCTO) throw new Error('Canvas paths cannot contain arcs');
    if (kind === Segment.CLOSE) context.closePath();
    for (let at = 0; at < all.length; at += Path.getSegmentCount(kind)) {
      const x = all[at];
      const y = all[at + 1];
      if (kind === Segment.MOVETO) context.moveTo(x, y);
      else if (kind === Segment.LINETO) context.lineTo(x, y);
      else context.bezierCurveTo(x, y, all[at + 2], all[at + 3], all[at + 4], all[at + 5]);
    }
  });
}

/** Takes away the text that `element` is or holds, which no redrawing would. */
function removeText(element: GraphicsElement): void {
  if (element instanceof CanvasGroupElement) element.children_.forEach(removeText);
  else dom.removeNode(element.getElement());
}

/** A list of things to draw. */
export class CanvasGroupElement extends GroupElement {
  /** From the bottom to the top. */
  children_: GraphicsElement[] = [];

  constructor(graphics: CanvasGraphics) {
    super(null, graphics);
  }

  override clear(): void {
    if (!this.children_.length) return;
    removeText(this);
    this.children_ = [];
    surfaceOf(this).redraw();
  }

  override setSize(width: number | string, height: number | string): void {}

  /** Adds to the list, without drawing. */
  appendChild(element: GraphicsElement): void {
    this.children_.push(element);
  }

  /** Removes from the list, or from that of a group in it, without redrawing. */
  removeElement(element: GraphicsElement): void {
    const at = this.children_.indexOf(element);
    if (at >= 0) removeText(this.children_.splice(at, 1)[0]);
    else
      this.children_.forEach(
        (child) => child instanceof CanvasGroupElement && child.removeElement(element),
      );
  }

  /** Has the surface draw each in turn. */
  draw(context: CanvasRenderingContext2D): void {
    this.children_.forEach((child) => surfaceOf(this).drawElement(child));
  }
}

/** An ellipse, as four curves. */
export class CanvasEllipseElement extends EllipseElement {
  private x: number;
  private y: number;
  private radiusX: number;
  private radiusY: number;
  private wasDrawn: boolean = false;

  constructor(
    element: Element | null,
    graphics: CanvasGraphics,
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    stroke: Stroke | null,
    fill: Fill | null,
  ) {
    super(element, graphics, stroke, fill);
    this.x = x;
    this.y = y;
    this.radiusX = radiusX;
    this.radiusY = radiusY;
  }

  override setCenter(x: number, y: number): void {
    this.x = x;
    this.y = y;
    if (this.wasDrawn) surfaceOf(this).redraw();
  }

  override setRadius(x: number, y: number): void {
    this.radiusX = x;
    this.radiusY = y;
    if (this.wasDrawn) surfaceOf(this).redraw();
  }

  /** Traces it. */
  draw(context: CanvasRenderingContext2D): void {
    this.wasDrawn = true;
    const path = new Path().moveTo(this.x + this.radiusX, this.y);
    trace(path.arcToAsCurves(this.radiusX, this.radiusY, 0, 360).close(), context);
  }
}

/** A rectangle. */
export class CanvasRectElement extends RectElement {
  private x: number;
  private y: number;
  private width: number;
  private height: number;
  private wasDrawn: boolean = false;

  constructor(
    element: Element | null,
    graphics: CanvasGraphics,
    x: number,
    y: number,
    width: number,
    height: number,
    stroke: Stroke | null,
    fill: Fill | null,
  ) {
    super(element, graphics, stroke, fill);
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  override setPosition(x: number, y: number): void {
    this.x = x;
    this.y = y;
    if (this.wasDrawn) surfaceOf(this).redraw();
  }

  override setSize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    if (this.wasDrawn) surfaceOf(this).redraw();
  }

  /** Traces it. */
  draw(context: CanvasRenderingContext2D): void {
    this.wasDrawn = true;
    // The context's own `rect` is smoothed a little differently.
    trace(
      new Path()
        .moveTo(this.x, this.y)
        .lineTo(
          this.x,
          this.y + this.height,
          this.x + this.width,
          this.y + this.height,
          this.x + this.width,
          this.y,
        )
        .close(),
      context,
    );
  }
}

/** A path. Unless that has arcs, it is not copied, so a later change shows at the next redrawing. */
export class CanvasPathElement extends PathElement {
  private path!: Path;
  private wasDrawn: boolean = false;

  constructor(
    element: Element | null,
    graphics: CanvasGraphics,
    path: Path,
    stroke: Stroke | null,
    fill: Fill | null,
  ) {
    super(element, graphics, stroke, fill);
    this.setPath(path);
  }

  override setPath(path: Path): void {
    this.path = path.isSimple() ? path : Path.createSimplifiedPath(path);
    if (this.wasDrawn) surfaceOf(this).redraw();
  }

  /** Traces it. */
  draw(context: CanvasRenderingContext2D): void {
    this.wasDrawn = true;
    trace(this.path, context);
  }
}

/** An image, which loads when it is first to be drawn. */
export class CanvasImageElement extends ImageElement {
  private x: number;
  private y: number;
  private width: number;
  private height: number;
  private url: string;
  private requested: string | null = null;
  private loaded: HTMLImageElement | null = null;

  constructor(
    element: Element | null,
    graphics: CanvasGraphics,
    x: number,
    y: number,
    width: number,
    height: number,
    url: string,
  ) {
    super(element, graphics);
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.url = url;
  }

  override setPosition(x: number, y: number): void {
    this.x = x;
    this.y = y;
    if (this.loaded) surfaceOf(this).redraw();
  }

  override setSize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    if (this.loaded) surfaceOf(this).redraw();
  }

  /** The old image stays until the new one has loaded. */
  override setSource(url: string): void {
    this.url = url;
    if (this.requested !== null) surfaceOf(this).redraw();
  }

  /** Paints it, or has the surface redraw once it has loaded. */
  draw(context: CanvasRenderingContext2D): void {
    const url = this.url;
    if (this.loaded && this.width && this.height)
      context.drawImage(this.loaded, this.x, this.y, this.width, this.height);
    if (this.requested === url) return;
    const image = new Image();
    image.onload = () => {
      if (this.requested !== url) return;
      this.loaded = image;
      surfaceOf(this).redraw();
    };
    image.src = this.requested = url;
  }
}
