/**
 * @fileoverview Functions on the platform's iterators and iterables.
 * @provide goog.collections.iters
 */

import {iteratorFrom, mapIterator} from './_iterator.js';

/** Starts an iteration. */
export function getIterator<T>(iterable: Iterable<T>): Iterator<T> {
  return (iterable as any)[Symbol.iterator]();
}

/** Calls `visit` with each remaining value. */
export function forEach<T>(iterator: Iterator<T>, visit: (value: T) => unknown): void {
  for (let step = iterator.next(); !step.done; step = iterator.next()) visit(step.value);
}

/** The remaining values. */
export function toArray<T>(iterator: Iterator<T>): T[] {
  const values: T[] = [];
  forEach(iterator, (value) => values.push(value));
  return values;
}

/** Lazily gives what `transform` makes of each value. */
export function map<T, R>(iterable: Iterable<T>, transform: (value: T) => R): IterableIterator<R> {
  return mapIterator(getIterator(iterable), transform);
}

/** Lazily gives the values that `test` accepts. */
export function filter<T>(iterable: Iterable<T>, test: (value: T) => boolean): IterableIterator<T> {
  const source = getIterator(iterable);
  return iteratorFrom((): any => {
    for (let step = source.next(); !step.done; step = source.next())
      if (test(step.value)) return step;
    return {done: true, value: undefined};
  });
}

/** Lazily gives the values of each iterable in turn. */
export function concat<T>(...iterables: Array<Iterable<T>>): IterableIterator<T> {
  const unfinished = iterables.map((iterable) => getIterator(iterable)).reverse();
  return iteratorFrom((): any => {
    for (; unfinished.length; unfinished.pop()) {
      const step = unfinished[unfinished.length - 1].next();
      if (!step.done) return step;
    }
    return {done: true} as IteratorResult<T>;
  });
}
