/**
 * @fileoverview One shared instance of a class.
 * @provide goog.singleton
 */

import {assert} from '../asserts/asserts.js';
import {instanceOf} from './_instances.js';

export {instantiatedSingletons} from './_instances.js';

/**
 * The instance of `type`, which is constructed on first use. A subclass gets its own.
 * @deprecated Keep the instance in a variable of your module.
 * @closure param {function(new: T)} type
 */
export function getInstance<T>(type: new () => T): T {
  assert(!Object.isSealed(type), 'Cannot use getInstance() with a sealed constructor.');
  return instanceOf(type);
}
