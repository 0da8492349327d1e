/** @fileoverview Ways of choosing values, in the order of their indexes. Choosing none gives no results. */

import {repeat} from '../array/array.js';
import {toArray} from './_consume.js';
import type {GoogIterator} from './_iterator.js';
import {END, Stream, type Source} from './_stream.js';

/**
 * Backtracks through the ways of taking one element from each pool. `firstAllowed` gives the least
 * index, from `from` on, that may follow those chosen so far.
 */
function choices<T>(
  pools: Array<ArrayLike<T>>,
  firstAllowed: (chosen: number[], from: number) => number,
): GoogIterator<T[]> {
  const chosen: number[] = [];
  let from = pools.length && pools.every((pool) => pool.length) ? 0 : -1;
  return new Stream(() => {
    while (from >= 0) {
      const index = firstAllowed(chosen, from);
      from = 0;
      if (index >= pools[chosen.length].length) {
        from = chosen.length ? chosen.pop()! + 1 : -1;
      } else if (chosen.push(index) === pools.length) {
        const choice = chosen.map((at, depth) => pools[depth][at]);
        from = chosen.pop()! + 1;
        return choice;
      }
    }
    return END;
  });
}

/** The Cartesian product. The last list varies fastest. */
export function product<T>(...lists: Array<ArrayLike<T>>): GoogIterator<T[]> {
  return choices(lists, (chosen, from) => from);
}

/** The orderings of `length` values, by default all. No result has the same value twice. */
export function permutations<T>(source: Source<T>, length?: number): GoogIterator<T[]> {
  const values = toArray(source);
  const size = length ?? values.length;
  return choices(repeat(values, size > new Set(values).size ? 0 : size), (chosen, from) => {
    const taken = new Set(chosen.map((at) => values[at]));
    while (from < values.length && taken.has(values[from])) from++;
    return from;
  });
}

/** The subsequences of `length` values. */
export function combinations<T>(source: Source<T>, length: number): GoogIterator<T[]> {
  const values = toArray(source);
  return choices(repeat(values, length), (chosen, from) => {
    const index = Math.max(from, (chosen[chosen.length - 1] ?? -1) + 1);
    const leavesEnough = values.length - index >= length - chosen.length;
    return leavesEnough ? index : values.length;
  });
}

/** Like `combinations`, where a value may be taken more than once. */
export function combinationsWithReplacement<T>(
  source: Source<T>,
  length: number,
): GoogIterator<T[]> {
  return choices(repeat(toArray(source), length), (chosen, from) =>
    Math.max(from, chosen[chosen.length - 1] ?? 0),
  );
}
