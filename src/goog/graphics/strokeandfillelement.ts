/**
 * @fileoverview Something drawn that has an outline and an inside.
 * @provide goog.graphics.StrokeAndFillElement = StrokeAndFillElement
 */

import type {AbstractGraphics} from './abstractgraphics.js';
import {Element as GraphicsElement} from './element.js';
import type {Fill} from './fill.js';
import type {Stroke} from './stroke.js';

/** The base of the shapes, and of text. */
export class StrokeAndFillElement extends GraphicsElement {
  /** For subclasses. Others call `getFill` and `setFill`. */
  fill!: Fill | null;
  private outline: Stroke | null = null;

  constructor(
    element: Element | null,
    graphics: AbstractGraphics,
    stroke: Stroke | null,
    fill: Fill | null,
  ) {
    super(element, graphics);
    this.setStroke(stroke);
    this.setFill(fill);
  }

  /** What its inside is painted with. */
  getFill(): Fill | null {
    return this.fill;
  }

  /** Paints its inside; with null, not at all. */
  setFill(fill: Fill | null): void {
    this.fill = fill;
    this.getGraphics().setElementFill(this, fill);
  }

  /** What its outline is painted with. */
  getStroke(): Stroke | null {
    return this.outline;
  }

  /** Paints its outline; with null, not at all. */
  setStroke(stroke: Stroke | null): void {
    this.outline = stroke;
    this.getGraphics().setElementStroke(this, stroke);
  }

  /** Works out a width in pixels again, after the surface's scale has changed. */
  reapplyStroke(): void {
    if (this.outline) this.setStroke(this.outline);
  }
}

StrokeAndFillElement.prototype.fill = null;
