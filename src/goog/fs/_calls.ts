/**
 * @fileoverview Calls into the browser's file APIs. TypeScript has no types for Chromium's sandboxed
 * file system, so its objects are `any` here, and their members are read in quotes.
 */

import {Deferred} from '../async/deferred.js';
import {Error as FsError, type DOMErrorLike} from './error.js';

/** Runs `action`. `activity` goes into the error if it throws. */
export function attempt(activity: string, action: () => void): void {
  try {
    action();
  } catch (thrown) {
    throw new FsError(thrown as DOMErrorLike, activity);
  }
}

/** Calls a method whose last two arguments are callbacks for success and failure. */
export function callNative<T>(
  native: any,
  method: string,
  args: unknown[],
  activity: string,
  convert: (result: any) => T,
): Deferred<T> {
  const outcome = new Deferred<T>();
  const succeed = (result: unknown) => outcome.callback(convert(result));
  const fail = (error: DOMErrorLike) => outcome.errback(new FsError(error, activity));
  native[method].apply(native, args.concat(succeed, fail));
  return outcome;
}
