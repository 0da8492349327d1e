/**
 * @fileoverview A surface that draws with SVG elements.
 * @provide goog.graphics.SvgGraphics = SvgGraphics
 */

import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {angle as angleOf} from '../math/math.js';
import * as style from '../style/style.js';
import {widthOn} from './_stroke-width.js';
import {pathData, setImageSource} from './_svg.js';
import {AbstractGraphics} from './abstractgraphics.js';
import type {AffineTransform} from './affinetransform.js';
import type {Element as GraphicsElement} from './element.js';
import type {EllipseElement} from './ellipseelement.js';
import type {Fill} from './fill.js';
import type {Font} from './font.js';
import type {GroupElement} from './groupelement.js';
import type {ImageElement} from './imageelement.js';
import {LinearGradient} from './lineargradient.js';
import type {Path} from './path.js';
import type {PathElement} from './pathelement.js';
import type {RectElement} from './rectelement.js';
import {SolidFill} from './solidfill.js';
import type {Stroke} from './stroke.js';
import type {StrokeAndFillElement} from './strokeandfillelement.js';
import {
  SvgEllipseElement,
  SvgGroupElement,
  SvgImageElement,
  SvgPathElement,
  SvgRectElement,
  SvgTextElement,
} from './svgelement.js';
import type {TextElement} from './textelement.js';

/** Ids are the page's, so every surface counts with this. */
let definitionCount = 0;

/** Each shape is an element, which can have listeners. It sends `resize` when it first learns its size from the page. */
export class SvgGraphics extends AbstractGraphics {
  private definitions: {[key: string]: Element | undefined} = Object.create(null);
  private definitionList: Element | null = null;

  constructor(
    width: number | string,
    height: number | string,
    coordWidth?: number | null,
    coordHeight?: number | null,
    domHelper?: DomHelper | null,
  ) {
    super(width, height, coordWidth, coordHeight, domHelper);
  }

  /** Writes a path as the value of a `d` attribute. */
  static getSvgPath(path: Path): string {
    return pathData(path);
  }

  override createDom(): void {
    const root = this.make('svg', {
      'width': this.width,
      'height': this.height,
      'overflow': 'hidden',
    });
    const outermost = this.make('g');
    root.append((this.definitionList = this.make('defs')), outermost);
    this.canvasElement = new SvgGroupElement(outermost, this);
    this.setElementInternal(root);
    this.showViewBox();
  }

  override enterDocument(): void {
    const wasSizeKnown = this.getPixelSize();
    super.enterDocument();
    if (!wasSizeKnown) this.dispatchEvent('resize');
  }

  override setCoordOrigin(left: number, top: number): void {
    this.coordLeft = left;
    this.coordTop = top;
    this.showViewBox();
  }

  override setCoordSize(width: number, height: number): void {
    super.setCoordSize(width, height);
    this.showViewBox();
  }

  override setSize(width: number, height: number): void {
    style.setSize(this.getElement(), width, height);
  }

  /** Removes the definitions too. */
  override clear(): void {
    this.canvasElement!.clear();
    dom.removeChildren(this.definitionList);
    this.definitions = Object.create(null);
  }

  /** Sets an attribute for each key of `attributes`. */
  setElementAttributes(element: Element, attributes: object): void {
    const values = attributes as {[name: string]: unknown};
    for (const name in values) element.setAttribute(name, String(values[name]));
  }

  override setElementFill(element: StrokeAndFillElement, fill: Fill | null): void {
    if (fill instanceof SolidFill)
      this.update(element, {'fill': fill.getColor(), 'fill-opacity': fill.getOpacity()});
    else
      this.update(element, {
        'fill': fill instanceof LinearGradient ? `url(#${this.idOf(fill)})` : 'none',
      });
  }

  override setElementStroke(element: StrokeAndFillElement, stroke: Stroke | null): void {
    this.update(element, {'stroke': stroke ? stroke.getColor() : 'none'});
    if (stroke)
      this.update(element, {
        'stroke-opacity': stroke.getOpacity(),
        'stroke-width': widthOn(this, stroke),
      });
  }

  override setElementTransform(
    element: GraphicsElement,
    x: number,
    y: number,
    angle: number,
    centerX: number,
    centerY: number,
  ): void {
    this.update(element, {
      'transform': `translate(${x},${y}) rotate(${angle} ${centerX} ${centerY})`,
    });
  }

  override setElementAffineTransform(element: GraphicsElement, transform: AffineTransform): void {
    this.update(element, {'transform': transform.toString()});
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
    const node = this.make('ellipse', {'cx': x, 'cy': y, 'rx': radiusX, 'ry': radiusY});
    return this.place(new SvgEllipseElement(node, this, stroke, fill), group);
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
    const node = this.make('rect', {'x': x, 'y': y, 'width': width, 'height': height});
    return this.place(new SvgRectElement(node, this, stroke, fill), group);
  }

  override drawPath(
    path: Path,
    stroke: Stroke | null,
    fill: Fill | null,
    group?: GroupElement | null,
  ): PathElement {
    const node = this.make('path', {'d': SvgGraphics.getSvgPath(path)});
    return this.place(new SvgPathElement(node, this, stroke, fill), group);
  }

  /** Draws an image, stretched to fill a rectangle. */
  drawImage(
    x: number,
    y: number,
    width: number,
    height: number,
    url: string,
    group?: GroupElement | null,
  ): ImageElement {
    const node = this.make('image', {
      'x': x,
      'y': y,
      'width': width,
      'height': height,
      'image-rendering': 'optimizeQuality',
      'preserveAspectRatio': 'none',
    });
    setImageSource(node, url);
    return this.place(new SvgImageElement(node, this), group);
  }

  override drawTextOnLine(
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
    const {size, family, bold, italic} = font;
    const length = Math.round(Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2));
    const slope = Math.round(angleOf(x1, y1, x2, y2));
    const share = align == 'center' ? 0.5 : align == 'right' ? 1 : 0;
    const node = this.make('text', {'font-family': family, 'font-size': size});
    if (share) node.setAttribute('text-anchor', share < 1 ? 'middle' : 'end');
    // The baseline is taken to be 85% of the way down the line's box.
    const baseline = Math.round(y1 - size / 2 + Math.round(0.85 * size));
    this.setElementAttributes(node, {'x': x1 + Math.round(share * length), 'y': baseline});
    if (bold) node.setAttribute('font-weight', 'bold');
    if (italic) node.setAttribute('font-style', 'italic');
    if (slope) node.setAttribute('transform', `rotate(${slope} ${x1} ${y1})`);
    node.appendChild(node.ownerDocument.createTextNode(text));
    return this.place(new SvgTextElement(node, this, stroke, fill), group);
  }

  override createGroup(group?: GroupElement | null): GroupElement {
    return this.place(new SvgGroupElement(this.make('g'), this), group);
  }

  override getTextWidth(text: string, font: Font): number {
    throw new Error('unimplemented method');
  }

  /** Puts an element into `<defs>`, unless `key` has one there already, and gives that one's id. */
  addDef(key: string, element: Element): string {
    if (!this.definitions[key]) {
      element.id = `_svgdef_${definitionCount++}`;
      this.definitions[key] = this.definitionList!.appendChild(element);
    }
    return this.getDef(key)!;
  }

  /** The id of the definition that has `key`. */
  getDef(key: string): string | null {
    return this.definitions[key]?.id ?? null;
  }

  /** Removes the definition that has `key`, if any. */
  removeDef(key: string): void {
    dom.removeNode(this.definitions[key] ?? null);
    delete this.definitions[key];
  }

  override isDomClonable(): boolean {
    return true;
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.definitions = Object.create(null);
    this.canvasElement = this.definitionList = null;
  }

  private make(tag: string, attributes?: object): SVGElement {
    const node = this.dom_
      .getDocument()
      .createElementNS('http://www.w3.org/2000/svg', tag) as SVGElement;
    if (attributes) this.setElementAttributes(node, attributes);
    return node;
  }

  private update(element: GraphicsElement, attributes: object): void {
    this.setElementAttributes(element.getElement()!, attributes);
  }

  private place<T extends GraphicsElement>(element: T, group?: GroupElement | null): T {
    (group || this.canvasElement!)
      .getElement()!
      .appendChild((element as GraphicsElement).getElement()!);
    return element;
  }

  private showViewBox(): void {
    const {coordLeft, coordTop, coordWidth, coordHeight} = this;
    if (!coordLeft && !coordTop && !coordWidth) return;
    this.setElementAttributes(this.getElement()!, {
      'preserveAspectRatio': 'none',
      'viewBox': [coordLeft, coordTop, coordWidth ? `${coordWidth} ${coordHeight}` : ''].join(' '),
    });
  }

  /** The id of a gradient's definition, which equal gradients share. */
  private idOf(gradient: LinearGradient): string {
    const line = [gradient.getX1(), gradient.getY1(), gradient.getX2(), gradient.getY2()];
    const colors = [gradient.getColor1(), gradient.getColor2()];
    const opacities = [gradient.getOpacity1(), gradient.getOpacity2()];
    const suffix = opacities[0] === null ? '' : `-${opacities.join('-')}`;
    const key = `lg-${line.join('-')}-${colors.join('-')}${suffix}`;
    const known = this.getDef(key);
    if (known) return known;
    const node = this.make('linearGradient', {
      'x1': line[0],
      'y1': line[1],
      'x2': line[2],
      'y2': line[3],
      'gradientUnits': 'userSpaceOnUse',
    });
    colors.forEach((color, at) => {
      const stop = this.make('stop', {'offset': at ? '100%' : '0%'});
      // A page's policy may forbid a `style` attribute, but not these.
      stop.style.setProperty('stop-color', color);
      if (suffix) stop.style.setProperty('stop-opacity', String(opacities[at]));
      node.appendChild(stop);
    });
    return this.addDef(key, node);
  }
}
