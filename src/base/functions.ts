/** @fileoverview Binding of functions. */

/**
 * Fixes the `this` and the first arguments of `fn`.
 * @deprecated Use an arrow function or `Function.prototype.bind`.
 * @closure param {?function(this:T, ...)} fn
 * @closure return {!Function}
 */
export function bind<T>(
  fn: ((this: T, ...args: any[]) => any) | null,
  self: T,
  ...args: unknown[]
): (...args: any[]) => any {
  return fn!.bind(self, ...args);
}

/**
 * Fixes the first arguments of `fn`, and passes `this` through.
 * @closure param {?Function} fn
 * @closure return {!Function}
 */
export function partial(
  fn: ((...args: any[]) => any) | null,
  ...leading: unknown[]
): (...args: any[]) => any {
  return function (this: any, ...rest: unknown[]) {
    return fn!.apply(this, leading.concat(rest));
  };
}
