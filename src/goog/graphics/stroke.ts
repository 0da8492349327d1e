/**
 * @fileoverview What an outline is painted with.
 * @provide goog.graphics.Stroke = Stroke
 */

/** A width and a colour. */
export class Stroke {
  private readonly thickness: number | string;
  private readonly paint: string;
  private readonly alpha: number;

  /** `width` is in the surface's coordinates, unless it is like `'2px'`. `opacity` is 1 by default. */
  constructor(width: number | string, color: string, opacity?: number) {
    this.thickness = width;
    this.paint = color;
    this.alpha = opacity ?? 1;
  }

  /** As it was given. */
  getWidth(): number | string {
    return this.thickness;
  }

  /** A CSS colour. */
  getColor(): string {
    return this.paint;
  }

  /** From 0 to 1. A canvas ignores it. */
  getOpacity(): number {
    return this.alpha;
  }
}
