/**
 * @fileoverview Vectors in the plane.
 * @provide goog.math.Vec2 = Vec2
 */

import {Coordinate} from './coordinate.js';
import {lerp} from './math.js';

/** A `Coordinate` with vector arithmetic. The methods change it and give it back; the statics make a new one. */
export class Vec2 extends Coordinate {
  constructor(x: number, y: number) {
    super(x, y);
  }

  /** The vector from the origin to `point`. */
  static fromCoordinate(point: Coordinate): Vec2 {
    return new Vec2(point.x, point.y);
  }

  /** A random vector of length 1. */
  static randomUnit(): Vec2 {
    const direction = Math.random() * 2 * Math.PI;
    return new Vec2(Math.cos(direction), Math.sin(direction));
  }

  /** A random vector, evenly spread over the unit disc. */
  static random(): Vec2 {
    const length = Math.sqrt(Math.random());
    return Vec2.randomUnit().scale(length);
  }

  /** Tells whether both have the same parts, or both are null. */
  static override equals(u: Coordinate | null, v: Coordinate | null): boolean {
    return Coordinate.equals(u, v);
  }

  /** The length of `u - v`. */
  static override distance(u: Coordinate, v: Coordinate): number {
    return Coordinate.distance(u, v);
  }

  /** The square of `distance`. */
  static override squaredDistance(u: Coordinate, v: Coordinate): number {
    return Coordinate.squaredDistance(u, v);
  }

  /** `u + v`. */
  static override sum(u: Coordinate, v: Coordinate): Vec2 {
    return Vec2.fromCoordinate(u).add(v);
  }

  /** `u - v`. */
  static override difference(u: Coordinate, v: Coordinate): Vec2 {
    return Vec2.fromCoordinate(u).subtract(v);
  }

  /** The scalar product. */
  static dot(u: Coordinate, v: Coordinate): number {
    return u.x * v.x + u.y * v.y;
  }

  /** The signed area of the parallelogram that the vectors span. */
  static determinant(u: Vec2, v: Vec2): number {
    return u.x * v.y - u.y * v.x;
  }

  /** The vector that lies `fraction` of the way from `from` to `to`. */
  static lerp(from: Coordinate, to: Coordinate, fraction: number): Vec2 {
    return new Vec2(lerp(from.x, to.x, fraction), lerp(from.y, to.y, fraction));
  }

  /** A copy of `u` after `scale`. */
  static rescaled(u: Coordinate, factor: number, factorY?: number): Vec2 {
    return Vec2.fromCoordinate(u).scale(factor, factorY);
  }

  /** A copy of `u`, turned about `pivot`. */
  static rotateAroundPoint(u: Vec2, pivot: Vec2, radians: number): Vec2 {
    return u.clone().subtract(pivot).rotate(radians).add(pivot);
  }

  override clone(): Vec2 {
    return Vec2.fromCoordinate(this);
  }

  /** Tells whether `value` is a `Vec2` with the same parts. */
  override equals(value: unknown): boolean {
    return value instanceof Vec2 && Coordinate.equals(this, value);
  }

  /** The length. */
  magnitude(): number {
    return Math.hypot(this.x, this.y);
  }

  /** The square of the length. */
  squaredMagnitude(): number {
    return Vec2.dot(this, this);
  }

  override scale(factor: number, factorY?: number): Vec2 {
    super.scale(factor, factorY);
    return this;
  }

  /** Points the other way. */
  invert(): Vec2 {
    return this.scale(-1);
  }

  /** Scales to length 1. */
  normalize(): Vec2 {
    return this.scale(1 / this.magnitude());
  }

  /** Adds `v`. */
  add(v: Coordinate): Vec2 {
    this.x += v.x;
    this.y += v.y;
    return this;
  }

  /** Subtracts `v`. */
  subtract(v: Coordinate): Vec2 {
    this.x -= v.x;
    this.y -= v.y;
    return this;
  }

  /** Turns about the origin, from the x axis towards the y axis. */
  rotate(radians: number): Vec2 {
    this.rotateRadians(radians);
    return this;
  }
}
