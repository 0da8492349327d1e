/**
 * @fileoverview A surface whose shapes lay themselves out.
 * @provide goog.graphics.ext.Graphics = Graphics
 */

import type {DomHelper} from '../../dom/dom.js';
import * as events from '../../events/events.js';
import type {Coordinate} from '../../math/coordinate.js';
import type {Size} from '../../math/size.js';
import type {AbstractGraphics} from '../abstractgraphics.js';
import {createGraphics, createSimpleGraphics} from '../graphics.js';
import {Group} from './group.js';

/** The outermost group, which makes a surface and fills it. */
export class Graphics extends Group {
  private readonly surface: AbstractGraphics;

  /** Takes the arguments of `goog.graphics.createGraphics`. */
  constructor(
    width: number | string,
    height: number | string,
    coordWidth?: number | null,
    coordHeight?: number | null,
    domHelper?: DomHelper | null,
    isSimple?: boolean,
  ) {
    const create = isSimple ? createSimpleGraphics : createGraphics;
    const surface = create(width, height, coordWidth, coordHeight, domHelper);
    super(null, surface.getCanvasElement());
    this.surface = surface;
    events.listen(surface, 'resize', () => this.updateChildren());
  }

  /** The surface. */
  getImplementation(): AbstractGraphics {
    return this.surface;
  }

  /** The surface's element. */
  getElement(): Element | null {
    return this.surface.getElement();
  }

  /** Adds the surface to `parent`. */
  render(parent: Element | null): void {
    this.surface.render(parent);
  }

  /** How many units fit across and down, if that is known yet. */
  getCoordSize(): Size | null {
    return this.surface.getCoordSize();
  }

  /** Sets how many units fill the surface, and lays its shapes out anew. */
  setCoordSize(width: number, height: number): void {
    this.surface.setCoordSize(width, height);
    super.setSize(width, height);
  }

  /** The coordinates of the top left corner. */
  getCoordOrigin(): Coordinate {
    return this.surface.getCoordOrigin();
  }

  /** Pans the drawing, so that this point is in the top left corner. */
  setCoordOrigin(left: number, top: number): void {
    this.surface.setCoordOrigin(left, top);
  }

  /** The size in pixels, if that is known yet. */
  getPixelSize(): Size | null {
    return this.surface.getPixelSize();
  }

  /** Resizes the surface. */
  setPixelSize(width: number, height: number): void {
    this.surface.setSize(width, height);
    const units = this.getCoordSize()!;
    super.setSize(units.width, units.height);
  }

  override getWidth(): number {
    return this.getCoordSize()!.width;
  }

  override getHeight(): number {
    return this.getCoordSize()!.height;
  }

  override getPixelScaleX(): number {
    return this.surface.getPixelScaleX();
  }

  override getPixelScaleY(): number {
    return this.surface.getPixelScaleY();
  }

  protected override transform(): void {}

  protected override redraw(): void {
    this.transformChildren();
  }
}
