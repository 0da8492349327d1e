/**
 * @fileoverview An interval of numbers.
 * @provide goog.math.Range = Range
 */

import {DEBUG} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';

/** The numbers from `start` to `end`, both included. */
export class Range {
  /** The lower end. */
  start: number;
  /** The upper end. */
  end: number;

  /** Takes the ends in either order. */
  constructor(one: number, other: number) {
    const isInOrder = one < other;
    this.start = isInOrder ? one : other;
    this.end = isInOrder ? other : one;
  }

  /** The range between the two numbers of an array. */
  static fromPair(ends: number[]): Range {
    assert(ends.length == 2);
    return new Range(ends[0], ends[1]);
  }

  /** Tells whether both have the same ends, or both are null. */
  static equals(a: Range | null, b: Range | null): boolean {
    return a && b ? a == b || (a.start == b.start && a.end == b.end) : a == b;
  }

  /** What both cover, which may be one number, or null. */
  static intersection(a: Range | null, b: Range | null): Range | null {
    return Range.hasIntersection(a, b)
      ? new Range(Math.max(a!.start, b!.start), Math.min(a!.end, b!.end))
      : null;
  }

  /** Tells whether the ranges overlap or touch. */
  static hasIntersection(a: Range | null, b: Range | null): boolean {
    return Math.min(a!.end, b!.end) >= Math.max(a!.start, b!.start);
  }

  /** The smallest range that holds both. */
  static boundingRange(a: Range | null, b: Range | null): Range {
    return new Range(Math.min(a!.start, b!.start), Math.max(a!.end, b!.end));
  }

  /** Tells whether `inner` lies wholly in `outer`. */
  static contains(outer: Range | null, inner: Range | null): boolean {
    return outer!.start <= inner!.start && inner!.end <= outer!.end;
  }

  /** Tells whether `value` lies in `range`. */
  static containsPoint(range: Range | null, value: number): boolean {
    return range!.start <= value && value <= range!.end;
  }

  /** A copy. */
  clone(): Range {
    return new Range(this.start, this.end);
  }

  /** The distance between the ends. */
  getLength(): number {
    return this.end - this.start;
  }

  /** Grows just enough to hold `value`. */
  includePoint(value: number): void {
    this.start = Math.min(value, this.start);
    this.end = Math.max(value, this.end);
  }

  /** Grows just enough to hold `other`. */
  includeRange(other: Range): void {
    this.start = Math.min(other.start, this.start);
    this.end = Math.max(other.end, this.end);
  }
}

if (DEBUG) {
  Range.prototype.toString = function (this: Range): string {
    return `[${this.start}, ${this.end}]`;
  };
}
