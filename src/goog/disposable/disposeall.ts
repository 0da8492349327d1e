/**
 * @fileoverview Disposing of several values.
 * @provide goog.disposeAll = disposeAll
 */

import {isArrayLike} from '../../base/base.js';
import {dispose} from './dispose.js';

function disposeNested(value: any): void {
  // A copy, since an object may leave the list as it is disposed of.
  if (isArrayLike(value)) Array.prototype.slice.call(value).forEach(disposeNested);
  else dispose(value);
}

/** Calls `goog.dispose` on each value in turn, and for a list on each of its elements. */
export function disposeAll(...values: unknown[]): void {
  values.forEach(disposeNested);
}
