/** @fileoverview The stages of a pipeline hand each other bare values, and only the last makes result objects. */

import {isArrayLike} from '../../base/base.js';
import {createEs6IteratorYield, ES6_ITERATOR_DONE, GoogIterator} from './_iterator.js';

/** Whatever can be iterated over. */
export type Source<T> =
  GoogIterator<T> | ArrayLike<T> | {length: number} | {__iterator__: any} | null;

/** A function of a value, `undefined` and the iterator, called with `this` set to `S`. */
export type Visitor<T, S, R> = (this: S, value: T, index: any, iterator: GoogIterator<T>) => R;

/** Gives the next value, or `END`. */
export type Pull = () => any;

/** What a `Pull` gives when there are no more values. */
export const END: any = {};

/** Tells whether `value` is `END`. Engines compare slowly where they have seen both numbers and objects. */
export function isEnd(value: unknown): boolean {
  return typeof value === 'object' && value === END;
}

/** An iterator over what `pull` gives. */
export class Stream<T> extends GoogIterator<T> {
  readonly pull: Pull;

  constructor(pull: Pull) {
    super();
    this.pull = pull;
  }

  override next(): IteratorResult<T> {
    const value = this.pull();
    return isEnd(value) ? ES6_ITERATOR_DONE : createEs6IteratorYield(value);
  }
}

/** An iterator over `source`. It skips the holes of an array. */
export function toIterator<T>(source: Source<T>): GoogIterator<T> {
  const items: any = source;
  if (items instanceof GoogIterator) return items;
  if (typeof items.__iterator__ === 'function') return items.__iterator__(false);
  if (!isArrayLike(items)) throw new Error('Not implemented');
  let at = 0;
  return new Stream(() => {
    for (; at < items.length; at++) if (at in items) return items[at++];
    return END;
  });
}

/** Reads from `iterator`, directly if it is a stream whose `next` nobody has replaced. */
export function pullFrom(iterator: GoogIterator<any>): Pull {
  if (iterator.next === Stream.prototype.next) return (iterator as Stream<any>).pull;
  return () => {
    const step = iterator.next();
    return step.done ? END : step.value;
  };
}

/** Fixes the `this` of `callback`. Engines inline a plain call, but not one through `call`. */
export function withThis(callback: Function, self: unknown): (...args: any[]) => any {
  return self === undefined ? (callback as any) : callback.bind(self);
}

/** Starts reading from `source`. */
export function open(source: Source<any>): Pull {
  return pullFrom(toIterator(source));
}
