/** @fileoverview Words for the failed checks of DOM objects. */

import {isObject} from '../../base/base.js';

/** The name of an object's class, or of a primitive's type. */
export function describeType(value: any): string {
  if (!isObject(value)) return value === null ? 'null' : typeof value;
  try {
    const type = value.constructor;
    return type.displayName || type.name || Object.prototype.toString.call(value);
  } catch {
    return '<object could not be stringified>';
  }
}
