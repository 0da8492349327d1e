/**
 * @fileoverview Notes that travel with an error, for whoever reports it.
 * @provide goog.debug.errorcontext
 */

import {setOwn} from '../object/_own.js';

/** Other copies of the library on a page read the same property. */
const PROPERTY = '__closure__error__context__984382';

/** Gives the notes on `error`, by key. */
export function getErrorContext(error: Error): {[key: string]: string} {
  return (error as any)[PROPERTY] || {};
}

/** Puts a note on `error`, in place of any with that key. */
export function addErrorContext(error: Error, key: string, value: string): void {
  setOwn(((error as any)[PROPERTY] ||= {}), key, value);
}
