/**
 * @fileoverview A fill that changes along a line.
 * @provide goog.graphics.LinearGradient = LinearGradient
 */

import {assert} from '../asserts/asserts.js';
import {Fill} from './fill.js';

/** Blends from one colour at (x1, y1) to another at (x2, y2), in the surface's coordinates. */
export class LinearGradient extends Fill {
  private readonly line: number[];
  private readonly paints: string[];
  private readonly alphas: Array<number | null>;

  /** Give both opacities, or neither. A canvas ignores them. */
  constructor(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    color1: string,
    color2: string,
    opacity1?: number | null,
    opacity2?: number | null,
  ) {
    super();
    assert(
      (opacity1 == null) === (opacity2 == null),
      'A gradient needs both opacities, or neither.',
    );
    this.line = [x1, y1, x2, y2];
    this.paints = [color1, color2];
    this.alphas = [opacity1 ?? null, opacity2 ?? null];
  }

  /** The x of the start. */
  getX1(): number {
    return this.line[0];
  }

  /** The y of the start. */
  getY1(): number {
    return this.line[1];
  }

  /** The x of the end. */
  getX2(): number {
    return this.line[2];
  }

  /** The y of the end. */
  getY2(): number {
    return this.line[3];
  }

  /** The colour at the start. */
  override getColor1(): string {
    return this.paints[0];
  }

  /** The colour at the end. */
  override getColor2(): string {
    return this.paints[1];
  }

  /** The opacity at the start, if given. */
  getOpacity1(): number | null {
    return this.alphas[0];
  }

  /** The opacity at the end, if given. */
  getOpacity2(): number | null {
    return this.alphas[1];
  }
}
