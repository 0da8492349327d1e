/** @fileoverview Making new arrays. */

import {hasIndex} from './_elements.js';
import {forEach} from './_iterate.js';
import type {Sequence, Visitor} from './_types.js';

/** A new array of the same elements, with `undefined` for each hole. */
export function toArray<T>(items: Sequence<T>): T[] {
  const length = items!.length;
  const copy: T[] = new Array(length > 0 ? length : 0);
  for (let at = 0; at < length; at++) copy[at] = (items as ArrayLike<T>)[at];
  return copy;
}

export {toArray as clone};

/** The elements from `start` up to `end`. A negative index counts from the end. */
export function slice<T>(items: Sequence<T>, start: number, end?: number): T[] {
  return Array.prototype.slice.call(items, start, end);
}

/** A new array of the elements of each argument that is an array, and of each other argument itself. */
export function concat(...parts: unknown[]): any[] {
  return ([] as any[]).concat(...parts);
}

/** The arrays, end to end. */
export function join<T>(...arrays: T[][]): T[] {
  return concat(...arrays);
}

/** The arrays that `expand` makes of the elements, end to end. */
export function concatMap<T, S, R>(items: Sequence<T>, expand: Visitor<T, S, R[]>, self?: S): R[] {
  const list: any = items;
  const result: any[] = [];
  for (let at = 0, length = items!.length; at < length; at++) {
    const part: any = hasIndex(list, at) ? expand!.call(self as S, list[at], at, list) : undefined;
    if (!Array.isArray(part)) result.push(part);
    else
      for (let from = 0; from < part.length; from++)
        if (hasIndex(part, from)) result.push(part[from]);
        else result.length++;
  }
  return result;
}

/** The arguments, with arrays replaced by their elements to any depth. An array within itself is a RangeError. */
export function flatten(...parts: unknown[]): any[] {
  const result: unknown[] = [];
  // Each enclosing array and the place reached in it: deep nesting must not use the call stack.
  const outer: any[] = [];
  for (let list = parts, at = 0; list; at = outer.pop(), list = outer.pop()) {
    while (at < list.length) {
      const element = list[at++];
      if (Array.isArray(element)) {
        // Floyd's test: an endless descent meets the array that stands at half its depth.
        if (element === outer[outer.push(list, at) >> 1]) throw RangeError('Cyclic array');
        list = element;
        at = 0;
      } else {
        result.push(element);
      }
    }
  }
  return result;
}

/** The numbers from `start` up to, or down to, but not including `end`. With one argument, from 0 up to it. */
export function range(start: number, end?: number, step?: number): number[] {
  const stop = end === undefined ? start : end;
  const stride = step || 1;
  const numbers: number[] = [];
  for (
    let value = end === undefined ? 0 : start;
    stride > 0 ? value < stop : value > stop;
    value += stride
  )
    numbers.push(value);
  return numbers;
}

/** An array of `value`, `times` over. */
export function repeat<T>(value: T, times: number): T[] {
  const copies: T[] = [];
  while (copies.length < times) copies.push(value);
  return copies;
}

/** An array of the first elements, one of the second, and so on to the end of the shortest list. */
export function zip(...lists: Array<ArrayLike<any>>): any[][] {
  const rows = lists.reduce(
    (shortest, {length}) => Math.min(shortest, length),
    lists.length && Infinity,
  );
  return range(rows).map((row) => lists.map((list) => list[row]));
}

/** The elements at `indexes`, in that order. */
export function copyByIndex<T>(items: ArrayLike<T>, indexes: ArrayLike<number>): T[] {
  const picked: T[] = [];
  forEach(indexes, (index: number) => picked.push(items[index]));
  return picked;
}
