/**
 * @fileoverview `Promise.withResolvers`, as a class.
 * @provide goog.promise.NativeResolver = NativeResolver
 */

/** A native promise with the functions that settle it. They need no `this`. */
export class NativeResolver<T> {
  /** The promise. */
  promise: Promise<T>;
  /**
   * Fulfils it, or has it follow a thenable.
   * @closure type {function((T|!IThenable<T>|!Thenable)=)}
   */
  resolve!: (value?: T | PromiseLike<T>) => void;
  /**
   * Rejects it.
   * @closure type {function(*=)}
   */
  reject!: (reason?: unknown) => void;

  constructor() {
    this.promise = new Promise((fulfil: any, fail: any) => {
      this.reject = fail;
      this.resolve = fulfil;
    });
  }
}
