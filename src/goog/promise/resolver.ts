/**
 * @fileoverview What `goog.Promise.withResolver` gives.
 * @provide goog.promise.Resolver = Resolver
 */

import type {Promise as GoogPromise} from './promise.js';

/** A promise with the functions that settle it. They need no `this`. */
export interface Resolver<TYPE> {
  /** The promise. */
  promise: GoogPromise<TYPE>;
  /**
   * Fulfils it, or has it follow a thenable.
   * @closure type {function((TYPE|IThenable|Thenable)=)}
   */
  resolve: (value?: TYPE | PromiseLike<TYPE>) => void;
  /** Rejects it. */
  reject: (reason?: unknown) => void;
}
