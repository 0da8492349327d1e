/** @fileoverview The globals that tests call. */

import {global} from '../../base/base.js';

/**
 * Makes each of `values` a global, unless `isWanted` is false. Call it at the top of a file, with quoted keys and
 * plain names: the linker then also declares each as a variable, so that the compiler knows it.
 */
export function defineGlobals(values: {[name: string]: unknown}, isWanted = true): void {
  if (isWanted) Object.assign(global, values);
}
