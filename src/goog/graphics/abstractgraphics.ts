/**
 * @fileoverview A surface to draw on.
 * @provide goog.graphics.AbstractGraphics = AbstractGraphics
 */

import {abstractMethod} from '../../base/base.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {Coordinate} from '../math/coordinate.js';
import {Size} from '../math/size.js';
import * as style from '../style/style.js';
import {Component} from '../ui/component.js';
import type {AffineTransform} from './affinetransform.js';
import type {Element as GraphicsElement} from './element.js';
import type {EllipseElement} from './ellipseelement.js';
import type {Fill} from './fill.js';
import type {Font} from './font.js';
import type {GroupElement} from './groupelement.js';
import {Path} from './path.js';
import type {PathElement} from './pathelement.js';
import type {RectElement} from './rectelement.js';
import type {Stroke} from './stroke.js';
import type {StrokeAndFillElement} from './strokeandfillelement.js';
import type {TextElement} from './textelement.js';

/**
 * The base of `SvgGraphics` and `CanvasGraphics`. Each `draw…` adds a shape on top of the others in
 * `group`, or in the outermost group, and returns a handle by which to change it.
 */
export class AbstractGraphics extends Component {
  protected width: number | string;
  protected height: number | string;
  protected coordWidth: number | null;
  protected coordHeight: number | null;
  /** For subclasses: see `getCoordOrigin`. */
  coordLeft!: number;
  /** For subclasses: see `getCoordOrigin`. */
  coordTop!: number;
  /** For subclasses: see `getCanvasElement`. */
  canvasElement!: GroupElement | null;

  /** The size is in pixels, or like `'50%'`. Coordinates are pixels too, unless their own size is given. */
  constructor(
    width: number | string,
    height: number | string,
    coordWidth?: number | null,
    coordHeight?: number | null,
    domHelper?: DomHelper | null,
  ) {
    super(domHelper);
    this.width = width;
    this.height = height;
    this.coordWidth = coordWidth || null;
    this.coordHeight = coordHeight || null;
  }

  /** The outermost group, once there is a DOM. */
  getCanvasElement(): GroupElement | null {
    return this.canvasElement;
  }

  /** How many units of coordinates fit across and down, if that is known yet. */
  getCoordSize(): Size | null {
    return this.coordWidth ? new Size(this.coordWidth, this.coordHeight!) : this.getPixelSize();
  }

  /** Scales the drawing, so that so many units fill the surface. */
  setCoordSize(width: number, height: number): void {
    this.coordWidth = width;
    this.coordHeight = height;
  }

  /** The coordinates of the top left corner. */
  getCoordOrigin(): Coordinate {
    return new Coordinate(this.coordLeft, this.coordTop);
  }

  /** Pans the drawing, so that this point is in the top left corner. */
  setCoordOrigin(left: number, top: number): void {
    return abstractMethod();
  }

  /** Resizes the surface, in pixels. */
  setSize(width: number, height: number): void {
    return abstractMethod();
  }

  /**
   * The size in pixels.
   * @deprecated Use `getPixelSize`.
   */
  getSize(): Size | null {
    return this.getPixelSize();
  }

  /** The size in pixels. It is null while that depends on a page that the surface is not yet in. */
  getPixelSize(): Size | null {
    if (this.isInDocument()) return style.getSize(this.getElement());
    const {width, height} = this;
    return typeof width === 'number' && typeof height === 'number' ? new Size(width, height) : null;
  }

  /** How many pixels wide a unit is, or 0 if that is not known yet. */
  getPixelScaleX(): number {
    const pixels = this.getPixelSize();
    return pixels ? pixels.width / this.getCoordSize()!.width : 0;
  }

  /** How many pixels high a unit is, or 0 if that is not known yet. */
  getPixelScaleY(): number {
    const pixels = this.getPixelSize();
    return pixels ? pixels.height / this.getCoordSize()!.height : 0;
  }

  /** Removes everything that was drawn. */
  clear(): void {
    return abstractMethod();
  }

  /** Removes a shape, or a group with all that is in it. */
  removeElement(element: GraphicsElement): void {
    dom.removeNode(element.getElement());
  }

  /** Shows an element's new fill. Call the element's `setFill`. */
  setElementFill(element: StrokeAndFillElement, fill: Fill | null): void {
    return abstractMethod();
  }

  /** Shows an element's new stroke. Call the element's `setStroke`. */
  setElementStroke(element: StrokeAndFillElement, stroke: Stroke | null): void {
    return abstractMethod();
  }

  /** Shows an element's new place. Call the element's `setTransformation`. */
  setElementTransform(
    element: GraphicsElement,
    x: number,
    y: number,
    angle: number,
    centerX: number,
    centerY: number,
  ): void {
    return abstractMethod();
  }

  /** Shows an element's new transform. Call the element's `setTransform`. */
  setElementAffineTransform(element: GraphicsElement, transform: AffineTransform): void {
    return abstractMethod();
  }

  /** Draws a circle about a point. */
  drawCircle(
    x: number,
    y: number,
    radius: number,
    stroke: Stroke | null,
    fill: Fill | null,
    group?: GroupElement | null,
  ): EllipseElement {
    return this.drawEllipse(x, y, radius, radius, stroke, fill, group);
  }

  /** Draws an ellipse about a point. */
  drawEllipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    stroke: Stroke | null,
    fill: Fill | null,
    group?: GroupElement | null,
  ): EllipseElement {
    return abstractMethod();
  }

  /** Draws a rectangle from its top left corner. */
  drawRect(
    x: number,
    y: number,
    width: number,
    height: number,
    stroke: Stroke | null,
    fill: Fill | null,
    group?: GroupElement | null,
  ): RectElement {
    return abstractMethod();
  }

  /** Draws a path. */
  drawPath(
    path: Path,
    stroke: Stroke | null,
    fill: Fill | null,
    group?: GroupElement | null,
  ): PathElement {
    return abstractMethod();
  }

  /** Draws a line of text in a box. `vAlign` is `top`, `center` or `bottom`. */
  drawText(
    text: string,
    x: number,
    y: number,
    width: number,
    height: number,
    align: string,
    vAlign: string,
    font: Font,
    stroke: Stroke | null,
    fill: Fill | null,
    group?: GroupElement | null,
  ): TextElement {
    const half = font.size / 2;
    const middle =
      vAlign == 'center' ? y + height / 2 : vAlign == 'bottom' ? y + height - half : y + half;
    return this.drawTextOnLine(
      text,
      x,
      middle,
      x + width,
      middle,
      align,
      font,
      stroke,
      fill,
      group,
    );
  }

  /** Draws text whose middle follows a line. `align` is `left`, `center` or `right`. */
  drawTextOnLine(
    text: string,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    align: string,
    font: Font,
    stroke: Stroke | null,
    fill: Fill | null,
    group?: GroupElement | null,
  ): TextElement {
    return abstractMethod();
  }

  /** Adds an empty group, whose contents can be moved and removed together. */
  createGroup(group?: GroupElement | null): GroupElement {
    return abstractMethod();
  }

  /**
   * An empty path.
   * @deprecated Use `new goog.graphics.Path()`.
   */
  createPath(): Path {
    return new Path();
  }

  /** Neither kind of surface has this: it throws. */
  getTextWidth(text: string, font: Font): number {
    return abstractMethod();
  }

  /** Tells whether a clone of its element shows the same drawing. */
  isDomClonable(): boolean {
    return false;
  }

  /** Lets a surface put off redrawing until `resume`, while many things change. */
  suspend(): void {}

  /** See `suspend`. */
  resume(): void {}
}

// On the prototype, where subclasses replace them.
AbstractGraphics.prototype.coordLeft = 0;
AbstractGraphics.prototype.coordTop = 0;
AbstractGraphics.prototype.canvasElement = null;
