/** @fileoverview Functions that use a sequence up. */

import {isArrayLike} from '../../base/base.js';
import {forEach as forEachElement, toArray as copyList} from '../array/array.js';
import {isEnd, open, pullFrom, toIterator, type Source, type Visitor} from './_stream.js';

/** Calls `visit` with each value. For an array-like, its other arguments are the index and the list. */
export function forEach<T, S>(source: Source<T>, visit: Visitor<T, S, any>, self?: S): void {
  if (isArrayLike(source)) {
    forEachElement(source as any, visit, self);
    return;
  }
  const iterator = toIterator(source);
  const pull = pullFrom(iterator);
  for (let value; !isEnd((value = pull()));) visit.call(self as S, value, undefined, iterator);
}

/** Tells whether `test` accepts some value, and reads no further than that one. */
export function some<T, S>(source: Source<T>, test: Visitor<T, S, boolean>, self?: S): boolean {
  const iterator = toIterator(source);
  const pull = pullFrom(iterator);
  for (let value; !isEnd((value = pull()));)
    if (test.call(self as S, value, undefined, iterator)) return true;
  return false;
}

/** Tells whether `test` accepts every value, and stops at the first that it rejects. */
export function every<T, S>(source: Source<T>, test: Visitor<T, S, boolean>, self?: S): boolean {
  return !some(source, (value, index, iterator) => !test.call(self as S, value, index, iterator));
}

/** Folds the values into one, starting with `initial`. */
export function reduce<T, S, R>(
  source: Source<T>,
  fold: (this: S, result: R, value: T) => R,
  initial: R,
  self?: S,
): R {
  const pull = open(source);
  let result = initial;
  for (let value; !isEnd((value = pull()));) result = fold.call(self as S, result, value);
  return result;
}

/** The remaining values. */
export function toArray<T>(source: Source<T>): T[] {
  if (isArrayLike(source)) return copyList(source as any);
  const pull = open(source);
  const values = [];
  for (let value; !isEnd((value = pull()));) values.push(value);
  return values;
}

/** The values as text, with `separator` between them. */
export function join<T>(source: Source<T>, separator: string): string {
  return toArray(source).join(separator);
}

/** The next value, or `fallback` at the end. */
export function nextOrValue<T>(source: Source<T>, fallback: T): T {
  const value = open(source)();
  return isEnd(value) ? fallback : value;
}
