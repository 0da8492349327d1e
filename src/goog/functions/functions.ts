/**
 * @fileoverview Functions that make and combine functions. A combined function passes its `this` on.
 * @provide goog.functions
 */

import {define, global} from '../../base/base.js';

export * from './_timing.js';

type Callable = (...args: any[]) => any;

/** @define Whether `cacheReturnValue` caches. Tests turn it off. */
export const CACHE_RETURN_VALUE: boolean = define('goog.functions.CACHE_RETURN_VALUE', true);

// Programs put constant and throwing functions in place of constructors, so those are not arrows.

/** Gives false. */
export const FALSE: (...args: any[]) => boolean = function () {
  return false;
};

/** Gives true. */
export const TRUE: (...args: any[]) => boolean = function () {
  return true;
};

/** Gives null. */
export const NULL: (...args: any[]) => null = function () {
  return null;
};

/** Gives undefined. */
export const UNDEFINED: (...args: any[]) => undefined = function () {
  return undefined;
};

/**
 * Does nothing.
 * @closure type {!Function}
 */
export const EMPTY: (...args: any[]) => any = UNDEFINED;

/** Gives its first argument. */
export function identity<T>(value?: T, ...ignored: unknown[]): T {
  return value as T;
}

/** Tells whether `value` is a function. */
export function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}

/** A function that gives `value`. */
export function constant<T>(value: T): () => T {
  return function () {
    return value;
  };
}

/**
 * A function that throws a new Error with `message`.
 * @closure return {!Function}
 */
export function error(message: string): Callable {
  return function () {
    throw new Error(message);
  };
}

/**
 * A function that throws `thrown`.
 * @closure return {!Function}
 */
export function fail(thrown: unknown): Callable {
  return function () {
    throw thrown;
  };
}

/**
 * A function that gives its argument number `index`, counted from 0.
 * @closure return {!Function}
 */
export function nth(index: number): Callable {
  return (...args) => args[index];
}

/** A function that tells whether its argument is `===` to `value`, or `==` if `isLoose`. */
export function equalTo(value: unknown, isLoose?: boolean): (other: unknown) => boolean {
  return (other) => (isLoose ? other == value : other === value);
}

/**
 * A function that calls `fn` with only its first `count` arguments, by default none.
 * @closure return {!Function}
 */
export function lock(fn: Function | null, count?: number): Callable {
  return function (this: any, ...args) {
    return fn!.apply(this, args.slice(0, count || 0));
  };
}

/**
 * Fixes the last arguments of `fn`. The global object is not passed on as `this`.
 * @closure return {!Function}
 */
export function partialRight(fn: Function, ...trailing: unknown[]): Callable {
  return function (this: any, ...args) {
    return fn.apply(this === global ? undefined : this, args.concat(trailing));
  };
}

/** A function that calls `fn` and gives `value`. */
export function withReturnValue<T>(fn: Function | null, value: T): (...args: any[]) => T {
  return sequence(fn, constant(value));
}

/** `compose(f, g)(x, y)` is `f(g(x, y))`. */
export function compose<T>(
  outermost: (...args: any[]) => T,
  ...inner: Array<Function | null>
): (...args: any[]) => T {
  const steps: Function[] = Array.prototype.slice.call(arguments);
  return function (this: any, ...args) {
    let result;
    for (let at = steps.length; at--; args = [result]) result = steps[at].apply(this, args);
    return result;
  };
}

/**
 * A function that calls each of `steps` with its arguments, and gives the last result.
 * @closure return {!Function}
 */
export function sequence(...steps: Array<Function | null>): Callable {
  return function (this: any, ...args) {
    return steps.reduce((previous: any, step) => step!.apply(this, args), undefined);
  };
}

/** A function that tells whether all `tests` accept its arguments. It stops at the first that does not. */
export function and(...tests: Array<Function | null>): (...args: any[]) => boolean {
  return function (this: any, ...args) {
    return tests.every((test) => test!.apply(this, args));
  };
}

/** A function that tells whether one of `tests` accepts its arguments. It stops at the first that does. */
export function or(...tests: Array<Function | null>): (...args: any[]) => boolean {
  return function (this: any, ...args) {
    return tests.some((test) => test!.apply(this, args));
  };
}

/** A function that tells whether `test` rejects its arguments. */
export function not(test: Function): (...args: any[]) => boolean {
  return function (this: any, ...args) {
    return !test.apply(this, args);
  };
}

/**
 * Makes an instance with a constructor function, whose result is ignored.
 * @deprecated Use `new`, which also works for classes.
 * @closure param {function(new:T, ...)} type
 */
export function create<T>(type: new (...args: any[]) => T, ...args: unknown[]): T {
  const instance = Object.create(type.prototype);
  (type as Function).apply(instance, args);
  return instance;
}

/** A function that calls `compute` until that has returned once, and from then on gives that result. */
export function cacheReturnValue<T>(compute: () => T): () => T {
  let cache: T[] | undefined;
  return () => (CACHE_RETURN_VALUE ? (cache ||= [compute()])[0] : compute());
}

/** A function that calls `action` the first time only, with no arguments. */
export function once(action: () => unknown): () => undefined {
  let pending: (() => unknown) | null = action;
  return () => {
    const due = pending;
    pending = null;
    if (due) due();
    return undefined;
  };
}
