/** @fileoverview What `goog.singleton` and the library's own `getInstance` methods share. */

import {DEBUG} from '../../base/base.js';

/** The classes that have an instance, when debugging. `goog.testing.singleton` deletes their `instance_`. */
export const instantiatedSingletons: Array<new () => any> = [];

/**
 * The instance of `type`, which is constructed on first use. A subclass gets its own.
 * @closure param {function(new: T)} type
 * @suppress {missingProperties}
 */
export function instanceOf<T>(type: new () => T): T {
  const holder: any = type;
  if (!holder.instance_ || holder.instance_ === Object.getPrototypeOf(holder).instance_) {
    if (DEBUG) instantiatedSingletons.push(holder);
    holder.instance_ = new type();
  }
  return holder.instance_;
}
