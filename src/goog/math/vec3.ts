/**
 * @fileoverview Vectors in space.
 * @provide goog.math.Vec3 = Vec3
 */

import {Coordinate3} from './coordinate3.js';
import {lerp} from './math.js';

function setParts(vector: Vec3, x: number, y: number, z: number): Vec3 {
  vector.x = x;
  vector.y = y;
  vector.z = z;
  return vector;
}

/** A `Coordinate3` with vector arithmetic. The methods change it and give it back; the statics make a new one. */
export class Vec3 extends Coordinate3 {
  constructor(x: number, y: number, z: number) {
    super(x, y, z);
  }

  /** The vector from the origin to `point`. */
  static fromCoordinate3(point: Coordinate3 | null): Vec3 {
    return new Vec3(point!.x, point!.y, point!.z);
  }

  /** A vector of length 1 at a random longitude and latitude, so more often near the poles. */
  static randomUnit(): Vec3 {
    const longitude = Math.random() * 2 * Math.PI;
    const height = Math.cos(Math.random() * 2 * Math.PI);
    const radius = Math.sqrt(1 - height * height);
    return new Vec3(radius * Math.cos(longitude), radius * Math.sin(longitude), height);
  }

  /** A random vector shorter than 1. */
  static random(): Vec3 {
    return Vec3.randomUnit().scale(Math.random());
  }

  /** Tells whether both have the same parts, or both are null. */
  static override equals(u: Coordinate3 | null, v: Coordinate3 | null): boolean {
    return Coordinate3.equals(u, v);
  }

  /** The length of `u - v`. */
  static override distance(u: Coordinate3 | null, v: Coordinate3 | null): number {
    return Coordinate3.distance(u, v);
  }

  /** The square of `distance`. */
  static override squaredDistance(u: Coordinate3 | null, v: Coordinate3 | null): number {
    return Coordinate3.squaredDistance(u, v);
  }

  /** `u + v`. */
  static sum(u: Vec3 | null, v: Vec3 | null): Vec3 {
    return Vec3.fromCoordinate3(u).add(v);
  }

  /** `u - v`. */
  static override difference(u: Coordinate3 | null, v: Coordinate3 | null): Vec3 {
    return Vec3.fromCoordinate3(Coordinate3.difference(u, v));
  }

  /** The scalar product. */
  static dot(u: Vec3 | null, v: Vec3 | null): number {
    return u!.x * v!.x + u!.y * v!.y + u!.z * v!.z;
  }

  /** The vector product. */
  static cross(u: Vec3 | null, v: Vec3 | null): Vec3 {
    const {x, y, z} = u!;
    return new Vec3(y * v!.z - z * v!.y, z * v!.x - x * v!.z, x * v!.y - y * v!.x);
  }

  /** The vector that lies `fraction` of the way from `from` to `to`. */
  static lerp(from: Vec3 | null, to: Vec3 | null, fraction: number): Vec3 {
    const {x, y, z} = from!;
    return new Vec3(lerp(x, to!.x, fraction), lerp(y, to!.y, fraction), lerp(z, to!.z, fraction));
  }

  /** A copy of `u` after `scale`. */
  static rescaled(u: Vec3, factor: number): Vec3 {
    return Vec3.fromCoordinate3(u).scale(factor);
  }

  override clone(): Vec3 {
    return Vec3.fromCoordinate3(this);
  }

  /** Tells whether `v` has the same parts. */
  equals(v: Vec3 | null): boolean {
    return Coordinate3.equals(this, v);
  }

  /** The length. */
  magnitude(): number {
    return Math.sqrt(Vec3.dot(this, this));
  }

  /** The square of the length. */
  squaredMagnitude(): number {
    return Vec3.dot(this, this);
  }

  /** Multiplies each part by `factor`. */
  scale(factor: number): Vec3 {
    return setParts(this, this.x * factor, this.y * factor, this.z * factor);
  }

  /** Points the other way. */
  invert(): Vec3 {
    return setParts(this, -this.x, -this.y, -this.z);
  }

  /** Scales to length 1. */
  normalize(): Vec3 {
    return this.scale(1 / this.magnitude());
  }

  /** Adds `v`. */
  add(v: Vec3 | null): Vec3 {
    return setParts(this, this.x + v!.x, this.y + v!.y, this.z + v!.z);
  }

  /** Subtracts `v`. */
  subtract(v: Vec3 | null): Vec3 {
    return setParts(this, this.x - v!.x, this.y - v!.y, this.z - v!.z);
  }
}
