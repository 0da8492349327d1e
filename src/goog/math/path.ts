/**
 * @fileoverview Outlines made of lines, curves and arcs, as in SVG and canvas.
 * @provide goog.math.Path = Path
 * @provide goog.math.Path.Segment
 */

import type {AffineTransform} from './affinetransform.js';
import {angleDx, angleDy, toRadians} from './math.js';

/** The kinds of step, each with its arguments. */
export enum Segment {
  /** x, y. */
  MOVETO = 0,
  /** x, y. */
  LINETO = 1,
  /** The x and y of two control points and of the end. */
  CURVETO = 2,
  /** The two radii, the starting angle, the extent, and the x and y of the end. */
  ARCTO = 3,
  /** None. */
  CLOSE = 4,
}

/** How many arguments each kind of step has. */
const ARITIES = [2, 2, 6, 6, 0];

/** Also right where both are the same array. */
function pushAll<T>(target: T[], items: T[]): void {
  for (let at = 0, length = items.length; at < length; at++) target.push(items[at]);
}

function transformed(point: number[] | null, by: AffineTransform): number[] | null {
  const result: number[] = [];
  if (point) by.transform(point, 0, result, 0, 1);
  return point && result;
}

/**
 * A list of steps, starting with `moveTo`. Lines or curves that follow each other form one run.
 * Angles are in degrees. The methods that change the path give it back.
 */
export class Path {
  /** The kind of each run. */
  private kinds: Segment[] = [];
  /** How many steps each run has. */
  private counts: number[] = [];
  /** The arguments of all the steps. */
  private args: number[] = [];
  /** Where `close` leads. The points are replaced and never changed, so paths can share them. */
  private home: number[] | null = null;
  private pen: number[] | null = null;
  private hasArcs: boolean = false;

  /** How many arguments a step of this kind has. */
  static getSegmentCount(kind: number): number {
    return ARITIES[kind];
  }

  /** A copy of `source` that has curves in place of arcs. */
  static createSimplifiedPath(source: Path): Path {
    if (source.isSimple()) return source.clone();
    const simple = new Path();
    source.forEachSegment((kind, args) => {
      if (kind == Segment.MOVETO) simple.moveTo(args[0], args[1]);
      else if (kind == Segment.ARCTO) simple.arcToAsCurves(args[0], args[1], args[2], args[3]);
      else if (kind == Segment.CLOSE) simple.close();
      else simple.extend(kind, args, '');
    });
    return simple;
  }

  private lastKind(): Segment | undefined {
    return this.kinds[this.kinds.length - 1];
  }

  private startRun(kind: Segment, count: number): void {
    this.kinds.push(kind);
    this.counts.push(count);
  }

  /** Adds lines or curves. `name` is for the error. */
  private extend(kind: Segment, args: number[], name: string): Path {
    if (this.isEmpty()) throw new Error(`Path cannot start with ${name}`);
    if (this.lastKind() != kind) this.startRun(kind, 0);
    const count = Math.ceil(args.length / ARITIES[kind]);
    const end = count * ARITIES[kind];
    for (let at = 0; at < end; at++) this.args.push(args[at]);
    this.counts[this.counts.length - 1] += count;
    if (end) this.pen = [args[end - 2], args[end - 1]];
    return this;
  }

  /** Starts a new figure at a point. A move straight after another replaces it. */
  moveTo(x: number, y: number): Path {
    if (this.lastKind() == Segment.MOVETO) this.args.splice(-2);
    else this.startRun(Segment.MOVETO, 1);
    this.pen = this.home = [x, y];
    pushAll(this.args, this.pen);
    return this;
  }

  /** Draws lines through points, given as x, y, x, y… */
  lineTo(...points: number[]): Path {
    return this.lineToFromArray(points);
  }

  /** Like `lineTo`, with an array. */
  lineToFromArray(points: number[]): Path {
    return this.extend(Segment.LINETO, points, 'lineTo');
  }

  /** Draws cubic Bézier curves, each given as the x and y of two control points and of its end. */
  curveTo(...points: number[]): Path {
    return this.curveToFromArray(points);
  }

  /** Like `curveTo`, with an array. */
  curveToFromArray(points: number[]): Path {
    return this.extend(Segment.CURVETO, points, 'curve');
  }

  /** Draws a line back to the last `moveTo`. */
  close(): Path {
    if (this.isEmpty()) throw new Error('Path cannot start with close');
    if (this.lastKind() == Segment.CLOSE) return this;
    this.startRun(Segment.CLOSE, 1);
    this.pen = this.home;
    return this;
  }

  /**
   * Draws part of an ellipse about a centre, after a line to its start if `connect`, or else a move.
   * @deprecated Use `arcTo` or `arcToAsCurves`.
   */
  arc(
    centerX: number,
    centerY: number,
    radiusX: number,
    radiusY: number,
    from: number,
    extent: number,
    connect: boolean,
  ): Path {
    const x = centerX + angleDx(from, radiusX);
    const y = centerY + angleDy(from, radiusY);
    if (!connect) this.moveTo(x, y);
    else if (this.pen?.[0] != x || this.pen![1] != y) this.lineTo(x, y);
    return this.arcTo(radiusX, radiusY, from, extent);
  }

  /** Draws `extent` degrees of the ellipse on which the current point is at the angle `from`. */
  arcTo(radiusX: number, radiusY: number, from: number, extent: number): Path {
    const x = this.pen![0] - angleDx(from, radiusX) + angleDx(from + extent, radiusX);
    const y = this.pen![1] - angleDy(from, radiusY) + angleDy(from + extent, radiusY);
    this.startRun(Segment.ARCTO, 1);
    this.args.push(radiusX, radiusY, from, extent, x, y);
    this.pen = [x, y];
    this.hasArcs = true;
    return this;
  }

  /** Like `arcTo`, but drawn as one curve for each quarter turn or less, so that the path stays simple. */
  arcToAsCurves(radiusX: number, radiusY: number, from: number, extent: number): Path {
    const centerX = this.pen![0] - angleDx(from, radiusX);
    const centerY = this.pen![1] - angleDy(from, radiusY);
    const count = Math.ceil((Math.abs(toRadians(extent)) / Math.PI) * 2);
    const step = toRadians(extent) / count;
    // 4/3 tan(step/4): the length of tangent that puts the middle of the curve on the arc.
    const reach = ((4 / 3) * Math.sin(step / 2)) / (1 + Math.cos(step / 2));

    const points: number[] = [];
    const addPoint = (radians: number, alongTangent: number): void => {
      const sine = Math.sin(radians);
      const cosine = Math.cos(radians);
      points.push(
        centerX + radiusX * (cosine - alongTangent * sine),
        centerY + radiusY * (sine + alongTangent * cosine),
      );
    };
    for (let made = 0, radians = toRadians(from); made < count; made++, radians += step) {
      addPoint(radians, reach);
      addPoint(radians + step, -reach);
      addPoint(radians + step, 0);
    }
    return count ? this.curveToFromArray(points) : this;
  }

  /** Adds the steps of `other`. */
  appendPath(other: Path): Path {
    if (other.isEmpty()) return this;
    pushAll(this.kinds, other.kinds);
    pushAll(this.counts, other.counts);
    pushAll(this.args, other.args);
    this.home = other.home;
    this.pen = other.pen;
    if (other.hasArcs) this.hasArcs = true;
    return this;
  }

  /** Removes all the steps. */
  clear(): Path {
    this.kinds = [];
    this.counts = [];
    this.args = [];
    this.pen = this.home = null;
    this.hasArcs = false;
    return this;
  }

  /** A copy, of the same class. */
  clone(): Path {
    // A subclass's constructor may have drawn something.
    return new (this.constructor as new () => Path)().clear().appendPath(this);
  }

  /** Tells whether there is no step. */
  isEmpty(): boolean {
    return !this.kinds.length;
  }

  /** Tells whether there is no arc, so that `transform` works. */
  isSimple(): boolean {
    return !this.hasArcs;
  }

  /** `[x, y]` of where the last step ended, or null. */
  getCurrentPoint(): number[] | null {
    return this.pen && this.pen.slice();
  }

  /** The kind of each run, in a new array. */
  getSegmentTypes(): number[] {
    return this.kinds.slice();
  }

  /** How many steps each run has, in a new array. */
  getSegmentCounts(): number[] {
    return this.counts.slice();
  }

  /** The arguments of all the steps, in a new array. */
  getSegmentArgs(): number[] {
    return this.args.slice();
  }

  /** Calls `visit` on each run, with the arguments of all its steps. */
  forEachSegment(visit: (kind: Segment, args: number[]) => any): void {
    let start = 0;
    this.kinds.forEach((kind, run) => {
      visit(kind, this.args.slice(start, (start += ARITIES[kind] * this.counts[run])));
    });
  }

  /** Maps every point. Throws if there is an arc. */
  transform(by: AffineTransform): Path {
    if (this.hasArcs) throw new Error('Non-simple path');
    const points = this.args;
    by.transform(points, 0, points, 0, points.length / 2);
    this.home = transformed(this.home, by);
    this.pen = transformed(this.pen, by);
    return this;
  }

  /** A mapped copy that has curves in place of arcs. */
  createTransformedPath(by: AffineTransform): Path {
    return Path.createSimplifiedPath(this).transform(by);
  }
}
