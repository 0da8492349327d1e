/**
 * @fileoverview Lazy sequences. A source is an iterator, an array-like, or an object with an
 * `__iterator__` method. New code can use the platform's iterators and `goog.collections.iters`.
 * @provide goog.iter
 * @provide goog.iter.Iterable
 * @provide goog.iter.Iterator
 */

export * from './_combinatorics.js';
export * from './_combine.js';
export * from './_consume.js';
export * from './_generate.js';
export * from './_transform.js';
export {createEs6IteratorYield, ES6_ITERATOR_DONE, GoogIterator as Iterator} from './_iterator.js';
export {toIterator} from './_stream.js';

/** A source other than an iterator. */
export type Iterable = {length: number} | {__iterator__: any};
