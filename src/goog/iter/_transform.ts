/** @fileoverview Lazy sequences that are made from one other. */

import {assert} from '../asserts/asserts.js';
import {toArray} from './_consume.js';
import type {GoogIterator} from './_iterator.js';
import {
  END,
  isEnd,
  open,
  pullFrom,
  Stream,
  toIterator,
  withThis,
  type Source,
  type Visitor,
} from './_stream.js';

/** What `transform` makes of each value. */
export function map<T, S, R>(
  source: Source<T>,
  transform: Visitor<T, S, R>,
  self?: S,
): GoogIterator<R> {
  const iterator = toIterator(source);
  const pull = pullFrom(iterator);
  const convert = withThis(transform, self);
  return new Stream(() => {
    const value = pull();
    return isEnd(value) ? END : convert(value, undefined, iterator);
  });
}

/** Like `map`, where each value is a sequence of arguments. */
export function starMap<S, R>(
  source: Source<any>,
  transform: (this: S, ...args: any[]) => R,
  self?: S,
): GoogIterator<R> {
  return map(source, (args, index, iterator) =>
    transform.apply(self as S, toArray<any>(args).concat(index, iterator)),
  );
}

/** The running totals. */
export function accumulate(source: Source<number>): GoogIterator<number> {
  let total = 0;
  return map(source, (value) => (total += value));
}

/** The values that `test` accepts. */
export function filter<T, S>(
  source: Source<T>,
  test: Visitor<T, S, boolean>,
  self?: S,
): GoogIterator<T> {
  const iterator = toIterator(source);
  const pull = pullFrom(iterator);
  const accepts = withThis(test, self);
  return new Stream(() => {
    for (;;) {
      const value = pull();
      if (isEnd(value) || accepts(value, undefined, iterator)) return value;
    }
  });
}

/** The values that `test` rejects. */
export function filterFalse<T, S>(
  source: Source<T>,
  test: Visitor<T, S, boolean>,
  self?: S,
): GoogIterator<T> {
  return filter(source, (value, index, iterator) => !test.call(self as S, value, index, iterator));
}

/** The values from the first that `test` rejects. */
export function dropWhile<T, S>(
  source: Source<T>,
  test: Visitor<T, S, boolean>,
  self?: S,
): GoogIterator<T> {
  let hasBegun = false;
  return filter(
    source,
    (value, index, iterator) => (hasBegun ||= !test.call(self as S, value, index, iterator)),
  );
}

/** The values before the first that `test` rejects, which is used up. */
export function takeWhile<T, S>(
  source: Source<T>,
  test: Visitor<T, S, boolean>,
  self?: S,
): GoogIterator<T> {
  return map(source, (value, index, iterator) =>
    test.call(self as S, value, index, iterator) ? value : END,
  );
}

function assertCount(count: number): void {
  assert(count >= 0 && count % 1 === 0);
}

/** The first `count` values. */
export function limit<T>(source: Source<T>, count: number): GoogIterator<T> {
  assertCount(count);
  const pull = open(source);
  return new Stream(() => (count-- > 0 ? pull() : END));
}

/** Uses up `count` values now, and gives the iterator. */
export function consume<T>(source: Source<T>, count: number): GoogIterator<T> {
  assertCount(count);
  const iterator = toIterator(source);
  const pull = pullFrom(iterator);
  while (count > 0 && !isEnd(pull())) count--;
  return iterator;
}

/** The values from index `start` to just before `end`. */
export function slice<T>(source: Source<T>, start: number, end?: number): GoogIterator<T> {
  const rest = consume(source, start);
  return typeof end === 'number' ? limit(rest, end - start) : rest;
}

/** The values, and then the same again without end. */
export function cycle<T>(source: Source<T>): GoogIterator<T> {
  const pull = open(source);
  const seen: T[] = [];
  let repeats = 0;
  return new Stream(() => {
    const value = repeats ? END : pull();
    if (isEnd(value)) return seen.length ? seen[repeats++ % seen.length] : END;
    seen.push(value);
    return value;
  });
}

/** A `[key, values]` pair for each run of values whose keys are `==`. By default a value is its own key. */
export function groupBy<K, T>(source: Source<T>, keyOf?: (value: T) => K): GoogIterator<any[]> {
  const pull = open(source);
  let run: any = END;
  return new Stream(() => {
    for (;;) {
      const finished = run;
      const value = pull();
      const key = !isEnd(value) && keyOf ? keyOf(value) : value;
      if (isEnd(value)) {
        run = END;
        return finished;
      } else if (run !== END && key == run[0]) {
        run[1].push(value);
      } else {
        run = [key, [value]];
        if (finished !== END) return finished;
      }
    }
  });
}

/** Independent iterators over the same values, by default two. Do not use `source` afterwards. */
export function tee<T>(source: Source<T>, count?: number): Array<GoogIterator<T>> {
  const pull = open(source);
  // All readers walk one linked list, so a value is freed when the slowest has passed it.
  const readFrom = (link: any): GoogIterator<T> =>
    new Stream(() => {
      if (!link.following) {
        const value = pull();
        if (isEnd(value)) return END;
        link.following = {value, following: null};
      }
      link = link.following;
      return link.value;
    });
  return Array(Math.max(0, count ?? 2))
    .fill({value: END, following: null})
    .map(readFrom);
}
