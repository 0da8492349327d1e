/**
 * @fileoverview Disposing of several values.
 * @provide goog.disposeAll = disposeAll
 */

import {isArrayLike} from '../../base/base.js';
import {walk} from '../structs/_walk.js';
import {dispose} from './dispose.js';

/** Calls `goog.dispose` on each value in turn, and for a list on each of its elements. */
export function disposeAll(...values: unknown[]): void {
  walk(
    values,
    // A copy, since an object may leave the list as it is disposed of.
    (list) => Array.prototype.slice.call(list),
    (value) => isArrayLike(value) || void dispose(value),
  );
}
