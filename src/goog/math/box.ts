/**
 * @fileoverview A rectangle as its four edges, which also serves for margins and padding.
 * @provide goog.math.Box = Box
 */

import {DEBUG, isObject} from '../../base/base.js';
import {meet, overshoot} from './_interval.js';
import {stepAlongX, stepAlongY} from './_step.js';
import type {Coordinate} from './coordinate.js';

function setEdges(box: Box, top: number, right: number, bottom: number, left: number): Box {
  box.top = top;
  box.right = right;
  box.bottom = bottom;
  box.left = left;
  return box;
}

function roundWith(box: Box, to: (value: number) => number): Box {
  return setEdges(box, to(box.top), to(box.right), to(box.bottom), to(box.left));
}

function include(box: Box, top: number, right: number, bottom: number, left: number): void {
  setEdges(
    box,
    Math.min(top, box.top),
    Math.max(right, box.right),
    Math.max(bottom, box.bottom),
    Math.min(left, box.left),
  );
}

/** Four edges, in the order of CSS. The edges count as inside. */
export class Box {
  /** The least y. */
  top: number;
  /** The greatest x. */
  right: number;
  /** The greatest y. */
  bottom: number;
  /** The least x. */
  left: number;

  constructor(top: number, right: number, bottom: number, left: number) {
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    this.left = left;
  }

  /** The smallest box round one or more points. */
  static boundingBox(...points: Array<Coordinate | null>): Box {
    const {x, y} = points[0]!;
    const bounds = new Box(y, x, y, x);
    for (let at = 1; at < points.length; at++) bounds.expandToIncludeCoordinate(points[at]!);
    return bounds;
  }

  /** Tells whether both have the same edges, or both are null. */
  static equals(a: Box | null, b: Box | null): boolean {
    return (
      a == b ||
      (!!a &&
        !!b &&
        a.left == b.left &&
        a.top == b.top &&
        a.right == b.right &&
        a.bottom == b.bottom)
    );
  }

  /** Tells whether a point or a box lies wholly in `outer`. False if either is null. */
  static contains(outer: Box | null, inner: Coordinate | Box | null): boolean {
    if (!outer || !inner) return false;
    const {top, right, bottom, left} = outer;
    return inner instanceof Box
      ? left <= inner.left && inner.right <= right && top <= inner.top && inner.bottom <= bottom
      : left <= inner.x && inner.x <= right && top <= inner.y && inner.y <= bottom;
  }

  /** How far `point` is to the left (negative) or right (positive) of `box`, or 0. */
  static relativePositionX(box: Box | null, point: Coordinate | null): number {
    return overshoot(point!.x, box!.left, box!.right);
  }

  /** How far `point` is above (negative) or below (positive) `box`, or 0. */
  static relativePositionY(box: Box | null, point: Coordinate | null): number {
    return overshoot(point!.y, box!.top, box!.bottom);
  }

  /** The distance from `point` to the nearest point of `box`. */
  static distance(box: Box | null, point: Coordinate | null): number {
    const across = Box.relativePositionX(box, point);
    const down = Box.relativePositionY(box, point);
    return Math.sqrt(across * across + down * down);
  }

  /** Tells whether the boxes overlap or touch. */
  static intersects(a: Box | null, b: Box | null): boolean {
    return Box.intersectsWithPadding(a, b, 0);
  }

  /** Tells whether the boxes are at most `gap` apart on each axis. */
  static intersectsWithPadding(a: Box | null, b: Box | null, gap: number): boolean {
    return (
      meet(a!.left, a!.right + gap, b!.left, b!.right + gap) &&
      meet(a!.top, a!.bottom + gap, b!.top, b!.bottom + gap)
    );
  }

  /** A copy. */
  clone(): Box {
    return new Box(this.top, this.right, this.bottom, this.left);
  }

  /** The extent along x. */
  getWidth(): number {
    return this.right - this.left;
  }

  /** The extent along y. */
  getHeight(): number {
    return this.bottom - this.top;
  }

  /** Tells whether a point or a box lies wholly in this. */
  contains(inner: Coordinate | Box | null): boolean {
    return Box.contains(this, inner);
  }

  /** Moves each edge outwards by a margin, given as a box or as four numbers. Gives this. */
  expand(top: number | Box | null, right?: number, bottom?: number, left?: number): Box {
    const margins = isObject(top)
      ? (top as Box)
      : new Box(top as number, Number(right), Number(bottom), Number(left));
    return setEdges(
      this,
      this.top - margins.top,
      this.right + margins.right,
      this.bottom + margins.bottom,
      this.left - margins.left,
    );
  }

  /** Grows just enough to hold `other`. */
  expandToInclude(other: Box | null): void {
    include(this, other!.top, other!.right, other!.bottom, other!.left);
  }

  /** Grows just enough to hold `point`. */
  expandToIncludeCoordinate(point: Coordinate): void {
    include(this, point.y, point.x, point.y, point.x);
  }

  /** Rounds the edges up, and gives this. */
  ceil(): Box {
    return roundWith(this, Math.ceil);
  }

  /** Rounds the edges down, and gives this. */
  floor(): Box {
    return roundWith(this, Math.floor);
  }

  /** Rounds the edges to the nearest integers, and gives this. */
  round(): Box {
    return roundWith(this, Math.round);
  }

  /** Moves by a `Coordinate`, or by a step along x and an optional one along y. Gives this. */
  translate(step: number | Coordinate | null, stepY?: number): Box {
    const across = stepAlongX(step);
    const down = stepAlongY(step, stepY);
    return setEdges(
      this,
      this.top + down,
      this.right + across,
      this.bottom + down,
      this.left + across,
    );
  }

  /** Multiplies the edges by `factor`, or top and bottom by `factorY` if there is one. Gives this. */
  scale(factor: number, factorY?: number): Box {
    const down = typeof factorY === 'number' ? factorY : factor;
    return setEdges(
      this,
      this.top * down,
      this.right * factor,
      this.bottom * down,
      this.left * factor,
    );
  }
}

if (DEBUG) {
  Box.prototype.toString = function (this: Box): string {
    return `(${this.top}t, ${this.right}r, ${this.bottom}b, ${this.left}l)`;
  };
}
