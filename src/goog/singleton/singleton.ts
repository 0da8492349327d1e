/**
 * @fileoverview One shared instance of a class.
 * @provide goog.singleton
 */

import {DEBUG} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';

/** The classes that have an instance, when debugging. `goog.testing.singleton` deletes their `instance_`. */
export const instantiatedSingletons: Array<new () => any> = [];

/**
 * The instance of `type`, which is constructed on first use. A subclass gets its own.
 * @deprecated Keep the instance in a variable of your module.
 * @closure param {function(new: T)} type
 * @suppress {missingProperties}
 */
export function getInstance<T>(type: new () => T): T {
  const holder: any = type;
  assert(!Object.isSealed(holder), 'Cannot use getInstance() with a sealed constructor.');
  if (!holder.instance_ || holder.instance_ === Object.getPrototypeOf(holder).instance_) {
    if (DEBUG) instantiatedSingletons.push(holder);
    holder.instance_ = new type();
  }
  return holder.instance_;
}
