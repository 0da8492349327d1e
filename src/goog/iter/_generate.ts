/** @fileoverview Sequences that are made from nothing. */

import type {GoogIterator} from './_iterator.js';
import {END, Stream} from './_stream.js';

/** Counts from `start` up or down to just before `stop`. With one argument, from 0 to that. A step of 0 is 1. */
export function range(start: number, stop?: number, step?: number): GoogIterator<number> {
  const stride = step || 1;
  const end = arguments.length > 1 ? Number(stop) : start;
  let next = arguments.length > 1 ? start : 0;
  return new Stream(() => {
    const value = next;
    if (stride > 0 ? value >= end : value <= end) return END;
    next += stride;
    return value;
  });
}

/** Counts without end, by default from 0 in steps of 1. */
export function count(start?: number, step: number = 1): GoogIterator<number> {
  return step ? range(start || 0, NaN, step) : repeat(start || 0);
}

/** Gives `value` without end. */
export function repeat<T>(value: T): GoogIterator<T> {
  return new Stream(() => value);
}
