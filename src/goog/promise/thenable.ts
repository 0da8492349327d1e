/**
 * @fileoverview The library's own kind of thenable, which can be told from an object that merely has a `then`.
 * @provide goog.Thenable = Thenable
 */

import type {Promise as GoogPromise} from './promise.js';

/**
 * A Promises/A+ thenable whose `then` also takes a context.
 * @closure interface
 * @closure extends {IThenable<TYPE>}
 */
export interface Thenable<TYPE> extends PromiseLike<TYPE> {
  /**
   * Gives a promise for the result of whichever callback is called, on `context`.
   * @closure template VALUE, THIS
   * @closure param {?(function(this: THIS, TYPE): VALUE)=} onFulfilled
   * @closure param {?(function(this: THIS, *): *)=} onRejected
   * @closure return {PromiseOf(VALUE)}
   */
  then<VALUE = TYPE, RECOVERED = never, THIS = unknown>(
    onFulfilled?: ((this: THIS, value: TYPE) => VALUE | PromiseLike<VALUE>) | null,
    onRejected?: ((this: THIS, reason: any) => RECOVERED | PromiseLike<RECOVERED>) | null,
    context?: THIS,
  ): GoogPromise<VALUE | RECOVERED>;
}

/** The property that marks an implementation. */
export const IMPLEMENTED_BY_PROP = '$goog_Thenable';

/**
 * Marks the instances of `type` as implementations.
 * @closure param {function(new: Thenable, ...?)} type
 */
export function addImplementation(type: abstract new (...args: any[]) => Thenable<any>): void {
  (type as Function).prototype[IMPLEMENTED_BY_PROP] = true;
}

/** Tells whether the class of `value` was given to `addImplementation`. */
export function isImplementedBy(value: any): boolean {
  try {
    return !!(value && value[IMPLEMENTED_BY_PROP]);
  } catch {
    // A window of another origin.
    return false;
  }
}
