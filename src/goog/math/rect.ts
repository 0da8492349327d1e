/**
 * @fileoverview A rectangle as a corner and a size.
 * @provide goog.math.Rect = Rect
 */

import {DEBUG} from '../../base/base.js';
import {gap, meet} from './_interval.js';
import {stepAlongX, stepAlongY} from './_step.js';
import {Box} from './box.js';
import {Coordinate} from './coordinate.js';
import type {IRect} from './irect.js';
import {Size} from './size.js';

function rightOf(rect: IRect): number {
  return rect.left + rect.width;
}

function bottomOf(rect: IRect): number {
  return rect.top + rect.height;
}

function place(rect: Rect, left: number, top: number, width: number, height: number): Rect {
  rect.left = left;
  rect.top = top;
  rect.width = width;
  rect.height = height;
  return rect;
}

function roundWith(rect: Rect, to: (value: number) => number): Rect {
  return place(rect, to(rect.left), to(rect.top), to(rect.width), to(rect.height));
}

/** A rectangle. Its edges count as inside. */
export class Rect implements IRect {
  /** The least x. */
  left: number;
  /** The least y. */
  top: number;
  /** The extent along x. */
  width: number;
  /** The extent along y. */
  height: number;

  constructor(left: number, top: number, width: number, height: number) {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
  }

  /** The rectangle with this top left corner and size. */
  static createFromPositionAndSize(corner: Coordinate, size: Size): Rect {
    return new Rect(corner.x, corner.y, size.width, size.height);
  }

  /** The rectangle with these edges. */
  static createFromBox(edges: Box | null): Rect {
    const {top, right, bottom, left} = edges!;
    return new Rect(left, top, right - left, bottom - top);
  }

  /** Tells whether both have the same place and size, or both are null. */
  static equals(a: IRect | null, b: IRect | null): boolean {
    return (
      a == b ||
      (!!a &&
        !!b &&
        a.left == b.left &&
        a.top == b.top &&
        a.width == b.width &&
        a.height == b.height)
    );
  }

  /** Tells whether the rectangles overlap or touch. */
  static intersects(a: IRect | null, b: IRect | null): boolean {
    return (
      meet(a!.left, rightOf(a!), b!.left, rightOf(b!)) &&
      meet(a!.top, bottomOf(a!), b!.top, bottomOf(b!))
    );
  }

  /** What both cover, which is empty if they only touch, or null. */
  static intersection(a: IRect | null, b: IRect | null): Rect | null {
    const left = Math.max(a!.left, b!.left);
    const top = Math.max(a!.top, b!.top);
    const right = Math.min(rightOf(a!), rightOf(b!));
    const bottom = Math.min(bottomOf(a!), bottomOf(b!));
    return left <= right && top <= bottom ? new Rect(left, top, right - left, bottom - top) : null;
  }

  /** What is left of `whole` without `hole`: the strips above, below, left and right, where they exist. */
  static difference(whole: Rect | null, hole: IRect | null): Rect[] {
    const shared = Rect.intersection(whole, hole);
    if (!shared?.width || !shared.height) return [whole!.clone()];
    const {left, top, width, height} = whole!;
    const above = hole!.top - top;
    const below = bottomOf(whole!) - bottomOf(hole!);
    const before = hole!.left - left;
    const after = rightOf(whole!) - rightOf(hole!);
    const between = below > 0 ? shared.height : above > 0 ? height - above : height;

    const strips: Rect[] = [];
    if (above > 0) strips.push(new Rect(left, top, width, above));
    if (below > 0) strips.push(new Rect(left, bottomOf(hole!), width, below));
    if (before > 0) strips.push(new Rect(left, shared.top, before, between));
    if (after > 0) strips.push(new Rect(rightOf(hole!), shared.top, after, between));
    return strips;
  }

  /** The smallest rectangle round both, or null if either is null. */
  static boundingRect(a: IRect | null, b: IRect | null): Rect | null {
    if (!a || !b) return null;
    const left = Math.min(a.left, b.left);
    const top = Math.min(a.top, b.top);
    const right = Math.max(rightOf(a), rightOf(b));
    return new Rect(left, top, right - left, Math.max(bottomOf(a), bottomOf(b)) - top);
  }

  /** A copy. */
  clone(): Rect {
    return new Rect(this.left, this.top, this.width, this.height);
  }

  /** The same area as four edges. */
  toBox(): Box {
    return new Box(this.top, rightOf(this), bottomOf(this), this.left);
  }

  /** The width and height, as a new object. */
  getSize(): Size {
    return new Size(this.width, this.height);
  }

  /** The corner with the greatest x and y. */
  getBottomRight(): Coordinate {
    return new Coordinate(rightOf(this), bottomOf(this));
  }

  /** The corner with the least x and y. */
  getTopLeft(): Coordinate {
    return new Coordinate(this.left, this.top);
  }

  /** Tells whether this overlaps or touches `other`. */
  intersects(other: IRect | null): boolean {
    return Rect.intersects(this, other);
  }

  /** The middle. */
  getCenter(): Coordinate {
    return new Coordinate(this.left + this.width / 2, this.top + this.height / 2);
  }

  /** Shrinks to what `other` also covers. If they do not meet, stays as it is and gives false. */
  intersection(other: IRect | null): boolean {
    const shared = Rect.intersection(this, other);
    if (shared) place(this, shared.left, shared.top, shared.width, shared.height);
    return !!shared;
  }

  /** What is left of this without `hole`, as up to four new rectangles. */
  difference(hole: IRect | null): Rect[] {
    return Rect.difference(this, hole);
  }

  /** Grows just enough to hold `other`. */
  boundingRect(other: IRect | null): void {
    const bounds = Rect.boundingRect(this, other)!;
    place(this, bounds.left, bounds.top, bounds.width, bounds.height);
  }

  /** Tells whether a point or a rectangle lies wholly in this. */
  contains(inner: IRect | Coordinate | null): boolean {
    const {left, top} = this;
    const right = rightOf(this);
    const bottom = bottomOf(this);
    return inner instanceof Coordinate
      ? left <= inner.x && inner.x <= right && top <= inner.y && inner.y <= bottom
      : left <= inner!.left &&
          rightOf(inner!) <= right &&
          top <= inner!.top &&
          bottomOf(inner!) <= bottom;
  }

  /** The square of `distance`, which is cheaper and orders alike. */
  squaredDistance(point: Coordinate): number {
    const across = gap(point.x, this.left, rightOf(this));
    const down = gap(point.y, this.top, bottomOf(this));
    return across * across + down * down;
  }

  /** The distance from `point` to the nearest point of this. */
  distance(point: Coordinate): number {
    return Math.sqrt(this.squaredDistance(point));
  }

  /** Rounds the corner and the size up, and gives this. */
  ceil(): Rect {
    return roundWith(this, Math.ceil);
  }

  /** Rounds the corner and the size down, and gives this. */
  floor(): Rect {
    return roundWith(this, Math.floor);
  }

  /** Rounds the corner and the size to the nearest integers, and gives this. */
  round(): Rect {
    return roundWith(this, Math.round);
  }

  /** Moves by a `Coordinate`, or by a step along x and an optional one along y. Gives this. */
  translate(step: number | Coordinate | null, stepY?: number): Rect {
    this.left += stepAlongX(step);
    this.top += stepAlongY(step, stepY);
    return this;
  }

  /** Multiplies corner and size by `factor`, or along y by `factorY` if there is one. Gives this. */
  scale(factor: number, factorY?: number): Rect {
    const down = typeof factorY === 'number' ? factorY : factor;
    return place(
      this,
      this.left * factor,
      this.top * down,
      this.width * factor,
      this.height * down,
    );
  }
}

if (DEBUG) {
  Rect.prototype.toString = function (this: Rect): string {
    return `(${this.left}, ${this.top} - ${this.width}w x ${this.height}h)`;
  };
}
