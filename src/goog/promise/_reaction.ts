/** @fileoverview What waits for a `goog.Promise`. */

import type {Promise as GoogPromise} from './promise.js';

/** One call of `then`, `thenVoid` or `thenAlways`, in its promise's doubly linked list. */
export class Reaction {
  /** The promise that it waits for. */
  readonly owner: GoogPromise<any>;
  /** The promise that takes the outcome, if there is one. */
  readonly child: GoogPromise<any> | null;
  readonly onFulfilled: any;
  readonly onRejected: any;
  readonly context: unknown;
  /** A bystander gets no argument, handles no rejection and holds up no cancellation. */
  isBystander = false;
  previous: Reaction | null = null;
  next: Reaction | null = null;

  constructor(
    owner: GoogPromise<any>,
    child: GoogPromise<any> | null,
    onFulfilled: any,
    onRejected: any,
    context: unknown,
  ) {
    this.owner = owner;
    this.child = child;
    this.onFulfilled = onFulfilled;
    this.onRejected = onRejected;
    this.context = context;
  }
}
