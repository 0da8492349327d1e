/**
 * @fileoverview Adapters between goog.iter and the platform's iterators.
 * @provide goog.iter.es6
 */

import {Iterator as GoogIterator} from './iter.js';

/**
 * A sequence that both `for…of` and goog.iter can read.
 * @closure record
 * @closure extends {Iterable<T>}
 */
export class ShimIterable<T> {
  /** Adapts an iterator or an iterable of either kind. */
  static of<T>(
    source: Iterable<T> | Iterator<T> | {length: number} | {__iterator__: any},
  ): ShimIterable<any> {
    const given: any = source;
    if (given instanceof Sequence || given instanceof ShimGoogIterator) return source as any;
    if (typeof given.next === 'function') return new Sequence(() => given);
    const start = given[Symbol.iterator] || given.__iterator__;
    if (typeof start !== 'function') throw new Error('Not an iterator or iterable.');
    return new Sequence(() => start.call(given));
  }

  /** Starts an iteration for goog.iter. */
  toGoog(): ShimGoogIterator<T>;
  /** @closure return {!ShimGoogIterator<T>} */
  toGoog(): any {}

  /** Starts an iteration for `for…of`. */
  toEs6(): ShimEs6Iterator<T>;
  /** @closure return {!ShimEs6Iterator<T>} */
  toEs6(): any {}

  /** The same as `toGoog`. */
  __iterator__(): GoogIterator<T>;
  /** @closure return {!goog.iter.Iterator<T>} */
  __iterator__(): any {}

  /** The same as `toEs6`. */
  [Symbol.iterator](): ShimEs6Iterator<T>;
  [Symbol.iterator](): any {}
}

/**
 * Calls `start` for each iteration.
 * @closure implements {ShimIterable<T>}
 */
class Sequence<T> {
  private readonly start: () => Iterator<T>;

  constructor(start: () => Iterator<T>) {
    this.start = start;
  }

  /** Starts an iteration for goog.iter. */
  toGoog(): ShimGoogIterator<T> {
    return new ShimGoogIterator(this.start());
  }

  /** Starts an iteration for `for…of`. */
  toEs6(): ShimEs6Iterator<T> {
    return new ShimEs6Iterator(this.start());
  }

  /** The same as `toGoog`. */
  __iterator__(): GoogIterator<T> {
    return this.toGoog();
  }

  /** The same as `toEs6`. */
  [Symbol.iterator](): ShimEs6Iterator<T> {
    return this.toEs6();
  }
}

/** An iteration in progress, as one of the platform's iterators. */
export class ShimEs6Iterator<T> extends Sequence<T> implements IterableIterator<T> {
  private readonly source: Iterator<T>;

  constructor(source: Iterator<T>) {
    super(() => source);
    this.source = source;
  }

  /** The next value. */
  next(): IteratorResult<T> {
    return this.source.next();
  }
}

/**
 * An iteration in progress, as a `goog.iter.Iterator`.
 * @closure implements {ShimIterable<T>}
 */
export class ShimGoogIterator<T> extends GoogIterator<T> implements Iterable<T> {
  private readonly source: Iterator<T>;

  constructor(source: Iterator<T>) {
    super();
    this.source = source;
  }

  /** The next value. */
  override next(): IteratorResult<T> {
    return this.source.next();
  }

  /** This iterator. */
  toGoog(): ShimGoogIterator<T> {
    return this;
  }

  /** The rest of this iteration, for `for…of`. */
  toEs6(): ShimEs6Iterator<T> {
    return new ShimEs6Iterator(this.source);
  }

  /** The same as `toEs6`. */
  [Symbol.iterator](): ShimEs6Iterator<T> {
    return this.toEs6();
  }
}
