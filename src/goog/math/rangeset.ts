/**
 * @fileoverview Sets of numbers, as ranges.
 * @provide goog.math.RangeSet = RangeSet
 */

import {DEBUG} from '../../base/base.js';
import {createEs6IteratorYield, ES6_ITERATOR_DONE, Iterator as IterIterator} from '../iter/iter.js';
import {Range} from './range.js';

/** The index of the first range that ends after `value`, or the length. */
function indexAfter(ranges: Range[], value: number): number {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ranges[middle].end > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

function pushUnlessEmpty(ranges: Range[], start: number, end: number): void {
  if (start < end) ranges.push(new Range(start, end));
}

/** What `ranges` leaves uncovered between two numbers. */
function gaps(ranges: Range[], start: number = -Infinity, end: number = Infinity): Range[] {
  const found: Range[] = [];
  for (let at = indexAfter(ranges, start); at < ranges.length && ranges[at].start < end; at++) {
    pushUnlessEmpty(found, start, ranges[at].start);
    start = ranges[at].end;
  }
  pushUnlessEmpty(found, start, end);
  return found;
}

/** What both lists cover. */
function overlaps(left: Range[], right: Range[]): Range[] {
  const found: Range[] = [];
  for (let i = 0, j = 0; i < left.length && j < right.length;) {
    pushUnlessEmpty(
      found,
      Math.max(left[i].start, right[j].start),
      Math.min(left[i].end, right[j].end),
    );
    if (left[i].end < right[j].end) i++;
    else j++;
  }
  return found;
}

/**
 * A union of ranges. Here a range includes its start but not its end, so one of length 0 is empty.
 * @final
 */
export class RangeSet implements Iterable<Range> {
  /** In order, not empty and not touching. */
  private ranges: Range[] = [];

  private static of(ranges: Range[]): RangeSet {
    const set = new RangeSet();
    set.ranges = ranges;
    return set;
  }

  /** Tells whether both hold the same numbers, or both are null. */
  static equals(a: RangeSet | null, b: RangeSet | null): boolean {
    if (!a || !b) return a == b;
    const theirs = b.ranges;
    return (
      a.ranges.length == theirs.length &&
      a.ranges.every((range, at) => Range.equals(range, theirs[at]))
    );
  }

  /** A copy. */
  clone(): RangeSet {
    return RangeSet.of(this.ranges.map((range) => range.clone()));
  }

  /** Adds the numbers of `range`. */
  add(range: Range | null): void {
    if (!(range!.start < range!.end)) return;
    const ranges = this.ranges;
    const merged = range!.clone();
    let first = indexAfter(ranges, merged.start);
    if (first && ranges[first - 1].end == merged.start) first--;
    let last = first;
    while (last < ranges.length && ranges[last].start <= merged.end)
      merged.includeRange(ranges[last++]);
    ranges.splice(first, last - first, merged);
  }

  /** Takes out the numbers of `range`. */
  remove(range: Range | null): void {
    const {start, end} = range!;
    if (!(start < end)) return;
    const ranges = this.ranges;
    const first = indexAfter(ranges, start);
    let last = first;
    while (last < ranges.length && ranges[last].start < end) last++;
    if (last == first) return;
    const rests: Range[] = [];
    pushUnlessEmpty(rests, ranges[first].start, start);
    pushUnlessEmpty(rests, end, ranges[last - 1].end);
    ranges.splice(first, last - first, ...rests);
  }

  /** Takes out everything. */
  clear(): void {
    this.ranges.length = 0;
  }

  /** Tells whether the set holds no number. */
  isEmpty(): boolean {
    return !this.ranges.length;
  }

  /** Tells whether the set holds all of `range`. False for an empty range. */
  contains(range: Range | null): boolean {
    const candidate = this.ranges[indexAfter(this.ranges, range!.start)];
    return range!.start < range!.end && !!candidate && Range.contains(candidate, range);
  }

  /** Tells whether the set holds `value`. */
  containsValue(value: number): boolean {
    const candidate = this.ranges[indexAfter(this.ranges, value)];
    return !!candidate && candidate.start <= value;
  }

  /** A new set of what is in either. */
  union(that: RangeSet | null): RangeSet {
    return RangeSet.of(gaps(overlaps(gaps(this.ranges), gaps(that!.ranges))));
  }

  /** A new set of what is in both. */
  intersection(that: RangeSet | null): RangeSet {
    return RangeSet.of(overlaps(this.ranges, that!.ranges));
  }

  /** A new set of what is in this and not in `that`. */
  difference(that: RangeSet): RangeSet {
    return RangeSet.of(overlaps(this.ranges, gaps(that.ranges)));
  }

  /** A new set of what is in both `range` and this. */
  slice(range: Range | null): RangeSet {
    return this.inverse(range).inverse(range);
  }

  /** A new set of what is in `range` and not in this. */
  inverse(range: Range | null): RangeSet {
    return RangeSet.of(gaps(this.ranges, range!.start, range!.end));
  }

  /** The sum of the lengths of the ranges. */
  coveredLength(): number {
    return this.ranges.reduce((total, range) => total + range.end - range.start, 0);
  }

  /** The smallest range that holds the set, or null if it is empty. */
  getBounds(): Range | null {
    const count = this.ranges.length;
    return count ? new Range(this.ranges[0].start, this.ranges[count - 1].end) : null;
  }

  /** Iterates over copies of the ranges, in order, for `goog.iter`. */
  __iterator__(_keys?: boolean): IterIterator<any> {
    const iterator = new IterIterator<Range>();
    let at = 0;
    iterator.next = (): IteratorResult<Range> =>
      at < this.ranges.length
        ? createEs6IteratorYield(this.ranges[at++].clone())
        : ES6_ITERATOR_DONE;
    return iterator;
  }

  /** Iterates over copies of the ranges, in order. */
  [Symbol.iterator](): Iterator<Range> {
    return this.__iterator__();
  }

  /** The ranges in square brackets, in debug builds. */
  toString(): string {
    return DEBUG ? `[${this.ranges.join(', ')}]` : Object.prototype.toString.call(this);
  }
}
