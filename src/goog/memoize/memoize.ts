/**
 * @fileoverview Caching of the results of a function.
 * @provide goog.memoize = memoize
 */

import {define, getUid, global} from '../../base/base.js';

/** @define Whether results are cached. Tests turn it off. */
export const ENABLE_MEMOIZE: boolean = define('goog.memoize.ENABLE_MEMOIZE', true);

/** For each `this`, the results of all its memoized methods. */
const caches = new WeakMap<object, Map<string, unknown>>();

/**
 * A function that calls `fn` once for each `this` and each key that `serializer` makes of the arguments.
 * @closure param {?Function} fn
 * @closure return {!Function}
 */
export function memoize<F extends Function>(
  fn: F | null,
  serializer: (uid: number, args: ArrayLike<any>) => string = simpleSerializer,
): F {
  const uid = getUid(fn);
  const memoized: any = function (this: any, ...args: unknown[]) {
    // Read from the namespace, where uncompiled tests set it.
    if (!(memoize as any).ENABLE_MEMOIZE) return fn!.apply(this, args);
    const owner = this || global;
    let results = caches.get(owner);
    if (!results) caches.set(owner, (results = new Map()));
    const key = String(serializer(uid, args));
    if (!results.has(key)) results.set(key, fn!.apply(this, args));
    return results.get(key);
  };
  return memoized;
}

/** Forgets the results of calls whose `this` was `owner`; for null, of plain calls. */
export function clearCache(owner: object | null): void {
  caches.delete(owner || global);
}

/** A key from the type and the string form of each argument, so it tells only primitives apart. */
export function simpleSerializer(uid: number, args: ArrayLike<any>): string {
  let key = '' + uid;
  for (let at = args.length; at--;) {
    // A separator inside a value is doubled, so that it cannot pass for the start of another.
    const text = `${args[at] ?? ''}`.replace(/\v/g, '\v\v');
    key += `\v${typeof args[at]}\v${text}`;
  }
  return key;
}
