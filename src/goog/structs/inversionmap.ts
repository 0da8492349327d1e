/**
 * @fileoverview A map from ranges of integers, as for the properties of characters.
 * @provide goog.structs.InversionMap = InversionMap
 */

import {binarySelect} from '../array/array.js';
import {assert} from '../asserts/asserts.js';

/** Each value holds from the start of its range up to the start of the next. */
export class InversionMap<T> {
  /** The starts, ascending. */
  protected rangeArray: number[] | null;
  /** The value for each start. */
  protected values: T[] | null;

  /**
   * Takes over both arrays. A hole in `starts` is one more than the start before it. If `areDeltas`,
   * each other number is a distance from that start.
   */
  constructor(starts: number[] | null, values: T[] | null, areDeltas?: boolean) {
    assert(
      starts!.length == values!.length,
      'rangeArray and valueArray must have the same length.',
    );
    for (let at = 1; at < starts!.length; at++) {
      const given = starts![at];
      if (areDeltas || given == null) starts![at] = starts![at - 1] + (given ?? 1);
    }
    this.rangeArray = starts;
    this.values = values;
  }

  /** The value for `key`, or null below the first range. */
  at(key: number): T | null {
    const index = this.getLeast(key);
    return index < 0 ? null : this.values![index];
  }

  /** Replaces the ranges that start between the first and the last of `starts`. Takes what the constructor takes. */
  spliceInversion(starts: number[] | null, values: T[] | null, areDeltas?: boolean): void {
    const patch = new InversionMap(starts, values, areDeltas).rangeArray!;
    const first = this.getLeast(patch[0]);
    const from = this.rangeArray![first] == patch[0] ? first : first + 1;
    const to = this.getLeast(patch[patch.length - 1]) + 1;
    const splice = (old: any, middle: any): any => old.slice(0, from).concat(middle, old.slice(to));
    this.rangeArray = splice(this.rangeArray, patch);
    this.values = splice(this.values, values);
  }

  /** The index of the range that `key` lies in, or -1. */
  protected getLeast(key: number): number {
    // The search never matches, so it gives the complement of the first start above `key`.
    return ~binarySelect(this.rangeArray, (start) => (key < start ? -1 : 1)) - 1;
  }
}
