/**
 * @fileoverview A fill of one colour.
 * @provide goog.graphics.SolidFill = SolidFill
 */

import {Fill} from './fill.js';

/** One colour all over. */
export class SolidFill extends Fill {
  private readonly paint: string;
  private readonly alpha: number;

  /** `opacity` goes from 0 to 1, which is the default. */
  constructor(color: string, opacity?: number) {
    super();
    this.paint = color;
    this.alpha = opacity ?? 1;
  }

  /** A CSS colour. */
  getColor(): string {
    return this.paint;
  }

  /** From 0 to 1. */
  getOpacity(): number {
    return this.alpha;
  }
}
