/**
 * @fileoverview An outline of lines, curves and arcs.
 * @provide goog.graphics.Path = Path
 * @provide goog.graphics.Path.Segment
 */

import {angleDx, angleDy, toRadians} from '../math/math.js';
import type {AffineTransform} from './affinetransform.js';

/** The kinds of step. */
export enum Segment {
  /** Its numbers are x and y. */
  MOVETO = 0,
  /** Its numbers are x and y. */
  LINETO = 1,
  /** Its numbers are those of two control points, and of the end. */
  CURVETO = 2,
  /** Its numbers are the four of `arcTo`, and those of the end. */
  ARCTO = 3,
  CLOSE = 4,
}

/** A path is built step by step; each of those methods returns it. Angles are in degrees, clockwise from 3 o'clock. */
export class Path {
  /** Consecutive lines share an entry, and so do curves. */
  private kinds: number[] = [];
  /** The numbers of each entry of `kinds`. */
  private numbers: number[][] = [];
  /** Where `close` leads. Neither this array nor the next is ever changed. */
  private start: number[] | null = null;
  private pen: number[] | null = null;
  private hasArcs: boolean = false;

  /** How many numbers one step of a kind has. */
  static getSegmentCount(kind: number): number {
    return [2, 2, 6, 6, 0][kind];
  }

  /** A copy of `source`, with curves in place of its arcs. */
  static createSimplifiedPath(source: Path): Path {
    if (source.isSimple()) return source.clone();
    const path = new Path();
    source.forEachSegment((kind, numbers) => {
      if (kind === Segment.MOVETO) path.moveTo(numbers[0], numbers[1]);
      else if (kind === Segment.CLOSE) path.close();
      else if (kind !== Segment.ARCTO) path.extend(kind, numbers);
      else path.arcToAsCurves(numbers[0], numbers[1], numbers[2], numbers[3]);
    });
    return path;
  }

  /** Starts a new figure at a point. Of several moves in a row, the last counts. */
  moveTo(x: number, y: number): this {
    if (this.lastKind() === Segment.MOVETO) this.numbers[this.numbers.length - 1] = [x, y];
    else this.add(Segment.MOVETO, [x, y]);
    this.start = this.pen = [x, y];
    return this;
  }

  /** Adds a line to each point, given as x and y. */
  lineTo(...numbers: number[]): this {
    this.requireStart('lineTo');
    return this.extend(Segment.LINETO, numbers);
  }

  /** Adds a cubic Bézier curve for each six numbers: two control points, and the end. */
  curveTo(...numbers: number[]): this {
    this.requireStart('curve');
    return this.extend(Segment.CURVETO, numbers);
  }

  /** Adds a line back to the last move. */
  close(): this {
    this.requireStart('close');
    if (this.lastKind() !== Segment.CLOSE) this.add(Segment.CLOSE, []);
    this.pen = this.start;
    return this;
  }

  /** Adds an arc of `sweep` degrees, of the ellipse on which the current point lies at the angle `from`. */
  arcTo(radiusX: number, radiusY: number, from: number, sweep: number): this {
    const x = this.pen![0] - angleDx(from, radiusX) + angleDx(from + sweep, radiusX);
    const y = this.pen![1] - angleDy(from, radiusY) + angleDy(from + sweep, radiusY);
    this.add(Segment.ARCTO, [radiusX, radiusY, from, sweep, x, y]);
    this.pen = [x, y];
    this.hasArcs = true;
    return this;
  }

  /** Like `arcTo`, but it adds a curve for each quarter turn or part of one, which can be transformed. */
  arcToAsCurves(radiusX: number, radiusY: number, from: number, sweep: number): this {
    const centerX = this.pen![0] - angleDx(from, radiusX);
    const centerY = this.pen![1] - angleDy(from, radiusY);
    const count = Math.ceil(2 * (Math.abs(toRadians(sweep)) / Math.PI));
    const step = toRadians(sweep) / count;
    // The distance along the tangent that puts the curve's middle on the ellipse.
    const handle = ((4 / 3) * Math.sin(step / 2)) / (Math.cos(step / 2) + 1);
    const xAt = (angle: number, ahead: number) =>
      centerX + radiusX * (Math.cos(angle) - ahead * Math.sin(angle));
    const yAt = (angle: number, ahead: number) =>
      centerY + radiusY * (Math.sin(angle) + ahead * Math.cos(angle));
    for (let done = 0, a = toRadians(from); done < count; done++, a += step) {
      const b = a + step;
      this.curveTo(
        xAt(a, handle),
        yAt(a, handle),
        xAt(b, -handle),
        yAt(b, -handle),
        xAt(b, 0),
        yAt(b, 0),
      );
    }
    return this;
  }

  /**
   * Adds an arc about a centre, after a line to its start if `isJoined`, or else a move.
   * @deprecated Use `arcTo` or `arcToAsCurves`.
   */
  arc(
    centerX: number,
    centerY: number,
    radiusX: number,
    radiusY: number,
    from: number,
    sweep: number,
    isJoined: boolean,
  ): this {
    const x = centerX + angleDx(from, radiusX);
    const y = centerY + angleDy(from, radiusY);
    if (!isJoined) this.moveTo(x, y);
    else if (!this.pen || this.pen[0] != x || this.pen[1] != y) this.lineTo(x, y);
    return this.arcTo(radiusX, radiusY, from, sweep);
  }

  /** Adds all the steps of `other`. */
  appendPath(other: Path): this {
    if (other.pen) this.copySteps(other);
    return this;
  }

  /** Removes every step. */
  clear(): this {
    this.kinds = [];
    this.numbers = [];
    this.start = this.pen = null;
    this.hasArcs = false;
    return this;
  }

  /** Visits each step with a copy of its numbers. Consecutive lines come in one call, and so do curves. */
  forEachSegment(visit: (kind: number, numbers: number[]) => void): void {
    this.kinds.forEach((kind, at) => visit(kind, this.numbers[at].slice()));
  }

  /** Where the last step ended, as x and y. */
  getCurrentPoint(): number[] | null {
    return this.pen ? this.pen.slice() : null;
  }

  /** Tells whether it has no step. */
  isEmpty(): boolean {
    return !this.kinds.length;
  }

  /** Tells whether it has no arc, and so can be transformed. */
  isSimple(): boolean {
    return !this.hasArcs;
  }

  /** A copy, of the same class. */
  clone(): this {
    const copy = new (this.constructor as new () => this)();
    // A subclass's constructor may have drawn something.
    copy.kinds = [];
    copy.numbers = [];
    copy.copySteps(this);
    return copy;
  }

  /** Moves every point. It throws unless the path is simple. */
  transform(by: AffineTransform): this {
    if (!this.isSimple()) throw new Error('Non-simple path');
    const moved = (points: number[]): number[] => {
      const result: number[] = [];
      by.transform(points, 0, result, 0, points.length / 2);
      return result;
    };
    this.numbers = this.numbers.map(moved);
    const start = this.start;
    const pen = this.pen;
    this.start = start ? moved(start) : null;
    this.pen = pen ? moved(pen) : null;
    return this;
  }

  /** A simplified copy, with every point moved. */
  createTransformedPath(by: AffineTransform): Path {
    const copy = Path.createSimplifiedPath(this);
    copy.transform(by);
    return copy;
  }

  private lastKind(): number | undefined {
    return this.kinds[this.kinds.length - 1];
  }

  private requireStart(step: string): void {
    if (!this.kinds.length) throw new Error(`Path cannot start with ${step}`);
  }

  private add(kind: number, numbers: number[]): void {
    this.kinds.push(kind);
    this.numbers.push(numbers);
  }

  private extend(kind: number, more: number[]): this {
    if (this.lastKind() !== kind) this.add(kind, []);
    const all = this.numbers[this.numbers.length - 1];
    more.forEach((number) => all.push(number));
    if (more.length) this.pen = all.slice(-2);
    return this;
  }

  private copySteps(other: Path): void {
    other.kinds.forEach((kind, at) => this.add(kind, other.numbers[at].slice()));
    this.start = other.start;
    this.pen = other.pen;
    if (other.hasArcs) this.hasArcs = true;
  }
}
