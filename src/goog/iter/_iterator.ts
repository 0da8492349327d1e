/** @fileoverview The base class of iterators, apart so that collections can use it alone. */

import {pure} from '../reflect/_pure.js';

/** What `next` gives at the end. */
export const ES6_ITERATOR_DONE: IteratorResult<any> = pure((): IteratorResult<any> =>
  Object.freeze({done: true, value: undefined}),
);

/** What `next` gives for `value`. */
export function createEs6IteratorYield<T>(value: T): IteratorResult<T> {
  return {value, done: false};
}

/** An iterator that is empty until `next` is overridden. */
export class GoogIterator<T> implements Iterator<T> {
  constructor() {}

  /** The next value, or `ES6_ITERATOR_DONE`. */
  next(): IteratorResult<T> {
    return ES6_ITERATOR_DONE;
  }

  /** This iterator. Collections use the argument to choose between keys and values. */
  __iterator__(wantsKeys?: boolean): GoogIterator<T> {
    return this;
  }
}

/** Wraps one of the platform's iterators. */
export function fromNative<T>(source: Iterator<T>): GoogIterator<T> {
  const iterator = new GoogIterator<T>();
  iterator.next = () => source.next();
  return iterator;
}
