/**
 * @fileoverview A surface that draws on a `<canvas>`.
 * @provide goog.graphics.CanvasGraphics = CanvasGraphics
 */

import type {DomHelper} from '../dom/dom.js';
import {Size} from '../math/size.js';
import * as style from '../style/style.js';
import {widthOn} from './_stroke-width.js';
import {AbstractGraphics} from './abstractgraphics.js';
import type {AffineTransform} from './affinetransform.js';
import {
  CanvasEllipseElement,
  CanvasGroupElement,
  CanvasImageElement,
  CanvasPathElement,
  CanvasRectElement,
  CanvasTextElement,
} from './canvaselement.js';
import type {Element as GraphicsElement} from './element.js';
import type {EllipseElement} from './ellipseelement.js';
import type {Fill} from './fill.js';
import type {Font} from './font.js';
import type {GroupElement} from './groupelement.js';
import type {ImageElement} from './imageelement.js';
import type {LinearGradient} from './lineargradient.js';
import type {Path} from './path.js';
import type {PathElement} from './pathelement.js';
import type {RectElement} from './rectelement.js';
import {SolidFill} from './solidfill.js';
import type {Stroke} from './stroke.js';
import {StrokeAndFillElement} from './strokeandfillelement.js';
import type {TextElement} from './textelement.js';

/** Any element of a canvas, a program's own included. */
interface Drawable {
  draw(context: CanvasRenderingContext2D): void;
}

const isPercent = (length: number | string): boolean =>
  typeof length === 'string' && /%/.test(length);

/** Tells whether `group` is drawn last within `outer`, and with no transform. */
function isPlainlyOnTop(
  group: GraphicsElement,
  outer: GraphicsElement | null | undefined,
): boolean {
  if (!(outer instanceof CanvasGroupElement) || !outer.getTransform().isIdentity()) return false;
  return group === outer || isPlainlyOnTop(group, outer.children_[outer.children_.length - 1]);
}

function paintOf(fill: Fill, context: CanvasRenderingContext2D): string | CanvasGradient {
  if (fill instanceof SolidFill) return fill.getColor();
  const line = fill as LinearGradient;
  const gradient = context.createLinearGradient(
    line.getX1(),
    line.getY1(),
    line.getX2(),
    line.getY2(),
  );
  gradient.addColorStop(0, line.getColor1());
  gradient.addColorStop(1, line.getColor2());
  return gradient;
}

/**
 * It keeps a list of its shapes, and redraws them all when one changes. They get no events, and of a
 * transform they show only a move and a rotation of up to 90 degrees either way.
 */
export class CanvasGraphics extends AbstractGraphics {
  private canvas_: HTMLCanvasElement | null = null;
  private context: CanvasRenderingContext2D | null = null;
  private newestGroup: GroupElement | null = null;
  private isSuspended: boolean = false;
  private isRedrawPutOff: boolean = false;
  /** Whether the canvas shows just what `redraw` would. */
  private isUpToDate: boolean = false;
  private isMakingShape: boolean = false;

  constructor(
    width: number | string,
    height: number | string,
    coordWidth?: number | null,
    coordHeight?: number | null,
    domHelper?: DomHelper | null,
  ) {
    super(width, height, coordWidth, coordHeight, domHelper);
  }

  override createDom(): void {
    this.canvas_ = this.dom_.createDom('CANVAS') as HTMLCanvasElement;
    this.setElementInternal(
      this.dom_.createDom('DIV', {'style': 'position:relative;overflow:hidden'}, this.canvas_),
    );
    this.newestGroup = this.canvasElement = new CanvasGroupElement(this);
    this.updateSize();
  }

  override enterDocument(): void {
    const wasSizeKnown = this.getPixelSize();
    super.enterDocument();
    if (!wasSizeKnown) {
      this.updateSize();
      this.dispatchEvent('resize');
    }
    this.redraw();
  }

  /**
   * The canvas's context. What is drawn on it directly lasts until the next `redraw`.
   * @closure return {?}
   */
  getContext(): CanvasRenderingContext2D {
    if (!this.getElement()) this.createDom();
    if (!this.context) {
      this.context = this.canvas_!.getContext('2d')!;
      // For `reset` to go back to.
      this.context.save();
    }
    return this.context;
  }

  override setCoordOrigin(left: number, top: number): void {
    this.coordLeft = left;
    this.coordTop = top;
    this.redraw();
  }

  override setCoordSize(width: number, height: number): void {
    super.setCoordSize(width, height);
    this.redraw();
  }

  override setSize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    this.updateSize();
    this.redraw();
  }

  override getPixelSize(): Size | null {
    const {width, height} = this;
    const isRelative = isPercent(width) || isPercent(height);
    if (!this.isInDocument() && isRelative) return null;
    if (!isRelative) return new Size(width as number, height as number);
    const room = style.getSize(this.getElement()!.parentNode as Element);
    const inPixels = (length: number | string, whole: number) =>
      isPercent(length) ? (parseFloat(length as string) * whole) / 100 : (length as number);
    return new Size(inPixels(width, room.width), inPixels(height, room.height));
  }

  /** Fits the canvas to the surface's size, which empties it. */
  updateSize(): void {
    style.setSize(this.getElement(), this.width, this.height);
    const pixels = this.getPixelSize();
    if (!pixels) return;
    const canvas = this.canvas_!;
    style.setSize(canvas, pixels.width, pixels.height);
    canvas.width = pixels.width;
    canvas.height = pixels.height;
    this.context = null;
    this.isUpToDate = false;
  }

  /** Wipes the canvas, but keeps the list of shapes. */
  reset(): void {
    const context = this.getContext();
    context.restore();
    const {width, height} = this.getPixelSize()!;
    if (width && height) context.clearRect(0, 0, width, height);
    context.save();
    this.isUpToDate = false;
  }

  override clear(): void {
    this.reset();
    this.canvasElement!.clear();
    const root = this.getElement()!;
    while (root.lastChild !== root.firstChild) root.removeChild(root.lastChild!);
  }

  /** Wipes the canvas, and draws every shape. */
  redraw(): void {
    // A new shape sets its stroke and its fill. Redrawing for those would make filling a canvas quadratic.
    if (this.isMakingShape && this.isUpToDate) return;
    this.isUpToDate = false;
    if (this.isSuspended) this.isRedrawPutOff = true;
    if (this.isSuspended || !this.isInDocument()) return;
    this.reset();
    const context = this.getContext();
    if (this.coordWidth) {
      const {width, height} = this.getPixelSize()!;
      context.scale(width / this.coordWidth, height / this.coordHeight!);
    }
    context.translate(-this.coordLeft, -this.coordTop);
    const root = this.canvasElement as CanvasGroupElement;
    this.pushElementTransform(root);
    root.draw(context);
    this.popElementTransform();
    this.isUpToDate = true;
  }

  override suspend(): void {
    this.isSuspended = true;
  }

  override resume(): void {
    this.isSuspended = false;
    if (this.isRedrawPutOff) this.redraw();
    this.isRedrawPutOff = false;
  }

  override removeElement(element: GraphicsElement): void {
    if (!element) return;
    (this.canvasElement as CanvasGroupElement).removeElement(element);
    this.redraw();
  }

  override setElementFill(element: StrokeAndFillElement, fill: Fill | null): void {
    this.redraw();
  }

  override setElementStroke(element: StrokeAndFillElement, stroke: Stroke | null): void {
    this.redraw();
  }

  override setElementTransform(
    element: GraphicsElement,
    x: number,
    y: number,
    angle: number,
    centerX: number,
    centerY: number,
  ): void {
    this.redraw();
  }

  override setElementAffineTransform(element: GraphicsElement, transform: AffineTransform): void {
    this.redraw();
  }

  /** Saves the context's state, and applies an element's transform. */
  pushElementTransform(element: GraphicsElement): void {
    const context = this.getContext();
    context.save();
    const transform = element.getTransform();
    context.translate(transform.getTranslateX(), transform.getTranslateY());
    context.rotate(Math.asin(transform.getShearY()));
  }

  /** Undoes `pushElementTransform`. */
  popElementTransform(): void {
    this.getContext().restore();
  }

  /** Paints an element over what the canvas shows. */
  drawElement(element: GraphicsElement): void {
    if (element instanceof CanvasTextElement) return;
    const context = this.getContext();
    const draw = () => (element as object as Drawable).draw(context);
    this.pushElementTransform(element);
    if (element instanceof StrokeAndFillElement) {
      const fill = element.getFill();
      const opacity = fill instanceof SolidFill ? fill.getOpacity() : 1;
      if (fill && opacity != 0) {
        context.globalAlpha = opacity;
        context.fillStyle = paintOf(fill, context);
        draw();
        context.fill();
        context.globalAlpha = 1;
      }
      const stroke = element.getStroke();
      if (stroke) {
        draw();
        context.strokeStyle = stroke.getColor();
        context.lineWidth = Number(widthOn(this, stroke));
        context.stroke();
      }
    } else draw();
    this.popElementTransform();
  }

  override drawEllipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    stroke: Stroke | null,
    fill: Fill | null,
    group?: GroupElement | null,
  ): EllipseElement {
    return this.place(
      () => new CanvasEllipseElement(null, this, x, y, radiusX, radiusY, stroke, fill),
      group,
    );
  }

  override drawRect(
    x: number,
    y: number,
    width: number,
    height: number,
    stroke: Stroke | null,
    fill: Fill | null,
    group?: GroupElement | null,
  ): RectElement {
    return this.place(
      () => new CanvasRectElement(null, this, x, y, width, height, stroke, fill),
      group,
    );
  }

  override drawPath(
    path: Path,
    stroke: Stroke | null,
    fill: Fill | null,
    group?: GroupElement | null,
  ): PathElement {
    return this.place(() => new CanvasPathElement(null, this, path, stroke, fill), group);
  }

  /** Draws an image, stretched to fill a rectangle, once it has loaded. */
  drawImage(
    x: number,
    y: number,
    width: number,
    height: number,
    url: string,
    group?: GroupElement | null,
  ): ImageElement {
    return this.place(() => new CanvasImageElement(null, this, x, y, width, height, url), group);
  }

  override drawTextOnLine(
    text: string,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    align: string | null,
    font: Font,
    stroke: Stroke | null,
    fill: Fill | null,
    group?: GroupElement | null,
  ): TextElement {
    return this.place(
      () => new CanvasTextElement(this, text, x1, y1, x2, y2, align, font, stroke, fill),
      group,
    );
  }

  override createGroup(group?: GroupElement | null): CanvasGroupElement {
    const made = new CanvasGroupElement(this);
    const outer = group || this.canvasElement;
    if (outer === this.canvasElement || outer === this.newestGroup) this.newestGroup = made;
    this.append(made, outer);
    return made;
  }

  /** Tells whether a shape that is added to `group` is painted at once, and not at the next `redraw`. */
  isDrawable(group: GroupElement): boolean {
    return this.isInDocument() && !this.isRedrawRequired(group);
  }

  /** Tells whether other shapes may lie over what is added to `group`. */
  isRedrawRequired(group: GroupElement): boolean {
    return group !== this.newestGroup && group !== this.canvasElement;
  }

  /** Adds an element to a group, or to the outermost one. */
  protected append(element: GraphicsElement, group: GroupElement | null | undefined): void {
    const outer = (group || this.canvasElement) as CanvasGroupElement;
    outer.appendChild(element);
    const isDrawable = this.isDrawable(outer);
    if (isDrawable) this.drawElement(element);
    if (!isDrawable || !isPlainlyOnTop(outer, this.canvasElement)) this.isUpToDate = false;
  }

  protected override disposeInternal(): void {
    this.context = null;
    super.disposeInternal();
  }

  private place<T extends GraphicsElement>(make: () => T, group?: GroupElement | null): T {
    let element: T;
    this.isMakingShape = true;
    try {
      element = make();
    } finally {
      this.isMakingShape = false;
    }
    this.append(element, group);
    return element;
  }
}
