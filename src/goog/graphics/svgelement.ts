/**
 * @fileoverview The handles of what `SvgGraphics` has drawn.
 * @provide goog.graphics.SvgEllipseElement = SvgEllipseElement
 * @provide goog.graphics.SvgGroupElement
 * @provide goog.graphics.SvgImageElement
 * @provide goog.graphics.SvgPathElement
 * @provide goog.graphics.SvgRectElement
 * @provide goog.graphics.SvgTextElement
 */

import * as dom from '../dom/dom.js';
import {pathData, setImageSource} from './_svg.js';
import type {Element as GraphicsElement} from './element.js';
import {EllipseElement} from './ellipseelement.js';
import type {Fill} from './fill.js';
import {GroupElement} from './groupelement.js';
import {ImageElement} from './imageelement.js';
import type {Path} from './path.js';
import {PathElement} from './pathelement.js';
import {RectElement} from './rectelement.js';
import type {Stroke} from './stroke.js';
import type {SvgGraphics} from './svggraphics.js';
import {TextElement} from './textelement.js';

function update(shape: GraphicsElement, attributes: object): void {
  (shape.getGraphics() as SvgGraphics).setElementAttributes(shape.getElement()!, attributes);
}

/** A `<g>`. */
export class SvgGroupElement extends GroupElement {
  constructor(element: Element, graphics: SvgGraphics) {
    super(element, graphics);
  }

  override clear(): void {
    dom.removeChildren(this.getElement());
  }

  override setSize(width: number | string, height: number | string): void {
    update(this, {'width': width, 'height': height});
  }
}

/** An `<ellipse>`. */
export class SvgEllipseElement extends EllipseElement {
  constructor(element: Element, graphics: SvgGraphics, stroke: Stroke | null, fill: Fill | null) {
    super(element, graphics, stroke, fill);
  }

  override setCenter(x: number, y: number): void {
    update(this, {'cx': x, 'cy': y});
  }

  override setRadius(x: number, y: number): void {
    update(this, {'rx': x, 'ry': y});
  }
}

/** A `<rect>`. */
export class SvgRectElement extends RectElement {
  constructor(element: Element, graphics: SvgGraphics, stroke: Stroke | null, fill: Fill | null) {
    super(element, graphics, stroke, fill);
  }

  override setPosition(x: number, y: number): void {
    update(this, {'x': x, 'y': y});
  }

  override setSize(width: number, height: number): void {
    update(this, {'width': width, 'height': height});
  }
}

/** A `<path>`. */
export class SvgPathElement extends PathElement {
  constructor(element: Element, graphics: SvgGraphics, stroke: Stroke | null, fill: Fill | null) {
    super(element, graphics, stroke, fill);
  }

  override setPath(path: Path): void {
    update(this, {'d': pathData(path)});
  }
}

/** A `<text>`. */
export class SvgTextElement extends TextElement {
  constructor(element: Element, graphics: SvgGraphics, stroke: Stroke | null, fill: Fill | null) {
    super(element, graphics, stroke, fill);
  }

  override setText(text: string): void {
    (this.getElement()!.firstChild as Text).data = text;
  }
}

/** An `<image>`. */
export class SvgImageElement extends ImageElement {
  constructor(element: Element, graphics: SvgGraphics) {
    super(element, graphics);
  }

  override setPosition(x: number, y: number): void {
    update(this, {'x': x, 'y': y});
  }

  override setSize(width: number, height: number): void {
    update(this, {'width': width, 'height': height});
  }

  override setSource(url: string): void {
    setImageSource(this.getElement()!, url);
  }
}
