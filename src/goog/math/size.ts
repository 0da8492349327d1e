/**
 * @fileoverview A width and a height.
 * @provide goog.math.Size = Size
 */

import {DEBUG} from '../../base/base.js';

function roundWith(size: Size, rounding: (value: number) => number): Size {
  size.width = rounding(size.width);
  size.height = rounding(size.height);
  return size;
}

/** A size. The methods that change it give it back, for chaining. */
export class Size {
  /** The extent along x. */
  width: number;
  /** The extent along y. */
  height: number;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  /** Tells whether both are the same size, or both are null. */
  static equals(a: Size | null, b: Size | null): boolean {
    return a && b ? a == b || (a.width == b.width && a.height == b.height) : a == b;
  }

  /** A copy. */
  clone(): Size {
    return new Size(this.width, this.height);
  }

  /** The width times the height. */
  area(): number {
    return this.width * this.height;
  }

  /** Tells whether the area is 0 or NaN. */
  isEmpty(): boolean {
    return !this.area();
  }

  /** The length of all four sides. */
  perimeter(): number {
    return 2 * (this.width + this.height);
  }

  /** The smaller of the width and the height. */
  getShortest(): number {
    return Math.min(this.width, this.height);
  }

  /** The greater of the width and the height. */
  getLongest(): number {
    return Math.max(this.width, this.height);
  }

  /** Tells whether this is neither wider nor higher than `frame`. */
  fitsInside(frame: Size): boolean {
    return this.width <= frame.width && this.height <= frame.height;
  }

  /** The width divided by the height. */
  aspectRatio(): number {
    return this.width / this.height;
  }

  /** Rounds both parts up. */
  ceil(): Size {
    return roundWith(this, Math.ceil);
  }

  /** Rounds both parts down. */
  floor(): Size {
    return roundWith(this, Math.floor);
  }

  /** Rounds both parts to the nearest integer. */
  round(): Size {
    return roundWith(this, Math.round);
  }

  /** Multiplies both parts by `factor`, or the height by `factorY` if there is one. */
  scale(factor: number, factorY?: number): Size {
    this.width *= factor;
    this.height *= typeof factorY === 'number' ? factorY : factor;
    return this;
  }

  /** Scales evenly to the smallest size that covers `frame`. */
  scaleToCover(frame: Size): Size {
    const isNarrower = this.aspectRatio() <= frame.aspectRatio();
    return this.scale(isNarrower ? frame.width / this.width : frame.height / this.height);
  }

  /** Scales evenly to the greatest size that fits in `frame`. */
  scaleToFit(frame: Size): Size {
    const isWider = this.aspectRatio() > frame.aspectRatio();
    return this.scale(isWider ? frame.width / this.width : frame.height / this.height);
  }
}

if (DEBUG) {
  Size.prototype.toString = function (this: Size): string {
    return `(${this.width} x ${this.height})`;
  };
}
