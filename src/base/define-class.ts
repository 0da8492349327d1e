/** @fileoverview Classes written as object literals. */

import {inherits} from './classes.js';
import {DEBUG, define} from './defines.js';

/** What `goog.defineClass` takes, besides the methods. */
interface ClassDescriptor {
  /** The static members, or a function that is given the class to add them. */
  statics?: any;
}

/**
 * Builds a class from an object of methods, with an optional `constructor` and `statics`.
 * @deprecated Use `class`.
 * @closure param {?Function} parent
 * @closure return {!Function}
 */
export function defineClass(parent: any, definition: any): any {
  const {statics} = definition as ClassDescriptor;
  let type = definition.constructor;
  if (!type || type === Object) {
    type = function () {
      throw new Error('cannot instantiate an interface (no constructor defined).');
    };
  }
  if (parent) inherits(type, parent);
  delete definition.constructor;
  delete definition.statics;
  Object.assign(type.prototype, definition);
  if (typeof statics === 'function') statics(type);
  else Object.assign(type, statics);
  return type;
}

/** @define Has no effect: instances are never sealed. */
const SEAL_CLASS_INSTANCES: boolean = define('goog.defineClass.SEAL_CLASS_INSTANCES', DEBUG);
defineClass.SEAL_CLASS_INSTANCES = SEAL_CLASS_INSTANCES;
