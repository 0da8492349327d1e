/** @fileoverview Working through several sequences together. */

import {every} from './_consume.js';
import {count} from './_generate.js';
import type {GoogIterator} from './_iterator.js';
import {END, isEnd, open, Stream, type Pull, type Source} from './_stream.js';
import {filter, map} from './_transform.js';

/** The values of each source in turn. */
export function chain<T>(...sources: Array<Source<T>>): GoogIterator<T> {
  return chainFromIterable(sources);
}

/** Like `chain`, with the sources taken from a sequence as they are needed. */
export function chainFromIterable<T>(sources: Source<any>): GoogIterator<T> {
  const pullSource = open(sources);
  let pull: Pull | null = null;
  return new Stream(() => {
    for (; ; pull = null) {
      if (!pull) {
        const source = pullSource();
        if (isEnd(source)) return END;
        pull = open(source);
      }
      const value = pull();
      if (!isEnd(value)) return value;
    }
  });
}

/** Arrays of one value from each source, until the shortest ends. */
export function zip<T>(...sources: Array<Source<T>>): GoogIterator<T[]> {
  const pulls = sources.map(open);
  return new Stream(() => {
    const row: T[] = [];
    for (let at = 0; at < pulls.length; at++) {
      if (isEnd((row[at] = pulls[at]()))) pulls.length = 0;
    }
    return pulls.length ? row : END;
  });
}

/** Like `zip`, until the longest ends, with `filler` for the others. */
export function zipLongest<T>(filler: T, ...sources: Array<Source<T>>): GoogIterator<T[]> {
  const pulls = sources.map(open);
  return new Stream(() => {
    const row = pulls.map((pull) => pull());
    if (row.every((value) => isEnd(value))) pulls.length = 0;
    return pulls.length ? row.map((value) => (isEnd(value) ? filler : value)) : END;
  });
}

/** An `[index, value]` pair for each value, counting from `start` or 0. */
export function enumerate<T>(source: Source<T>, start?: number): GoogIterator<any[]> {
  return zip<any>(count(start), source);
}

/** The values whose counterparts in `selectors` are truthy. */
export function compress<T>(source: Source<T>, selectors: Source<any>): GoogIterator<T> {
  const selected = filter<any, unknown>(zip<any>(source, selectors), (pair) => pair[1]);
  return map(selected, (pair) => pair[0]);
}

/** Tells whether two sequences have values that are `===`, or equal by `areEqual`, which sees `{}` past an end. */
export function equals<T>(a: Source<T>, b: Source<T>, areEqual?: (a: T, b: T) => boolean): boolean {
  return every<any, unknown>(zipLongest<any>({}, a, b), (pair) =>
    areEqual ? areEqual(pair[0], pair[1]) : pair[0] === pair[1],
  );
}
