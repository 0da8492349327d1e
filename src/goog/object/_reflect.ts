/** @fileoverview Prototypes and identity. */

import {setOwn} from './_own.js';

/** The names of all properties, enumerable or not, up to but by default without the built-in prototypes. */
export function getAllPropertyNames(
  object: object | null,
  withObjectPrototype?: boolean,
  withFunctionPrototype?: boolean,
): string[] {
  const names: any = {};
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    const isRoot = owner === Object.prototype;
    if (isRoot ? !withObjectPrototype : owner === Function.prototype && !withFunctionPrototype)
      break;
    Object.getOwnPropertyNames(owner).forEach((name) => {
      if (!isRoot || name !== '__proto__') setOwn(names, name, true);
    });
  }
  return Object.keys(names);
}

/**
 * The class that `type` extends; null for `Object`.
 * @closure param {function(new: ?)} type
 * @closure return {?Object}
 */
export function getSuperClass(type: Function): Function | null {
  return Object.getPrototypeOf(type.prototype)?.constructor ?? null;
}

/**
 * Like `===`, but NaN is itself and 0 is not -0.
 * @deprecated Use `Object.is`.
 */
export function is(a: unknown, b: unknown): boolean {
  return Object.is(a, b);
}
