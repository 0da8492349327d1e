/** @fileoverview Values under dotted global names. */

import {defineValue} from './clone.js';
import {COMPILED, global} from './global.js';
import {isObject} from './values.js';

/**
 * Assigns a member of a namespace. Uncompiled code goes through namespaces at each call, and V8
 * makes a slow dictionary of an object that is assigned new computed keys, but not if they are defined.
 */
export function setMember(owner: any, key: string, value: unknown): void {
  if (COMPILED || owner === global || key in owner || !Object.isExtensible(owner))
    owner[key] = value;
  else defineValue(owner, key, value);
}

/**
 * Puts `value` at the dotted `path`, creating the objects on the way. With no value it only makes
 * sure of the path. Unless `overwrite` is set, an object that is already there takes in the value's members.
 */
export function exportPath(
  path: string,
  value?: unknown,
  overwrite?: boolean,
  root?: object | null,
): void {
  const keys = path.split('.');
  let owner: any = root || global;
  keys.forEach((key, at) => {
    const existing = owner[key];
    if (at < keys.length - 1 || value === undefined) {
      // `constructor` and the like are not namespaces.
      if (!existing || existing === (Object.prototype as {[key: string]: unknown})[key])
        setMember(owner, key, {});
      owner = owner[key];
    } else if (!COMPILED && !overwrite && isObject(existing) && isObject(value)) {
      Object.assign(existing, value);
    } else {
      setMember(owner, key, value);
    }
  });
}

/** Publishes `value` under a dotted name that the compiler does not rename, on the global object or on `root`. */
export function exportSymbol(path: string, value: unknown, root?: object | null): void {
  exportPath(path, value, true, root);
}

/** Publishes `value` as a property of `object` that the compiler does not rename. */
export function exportProperty(object: object | null, name: string, value: unknown): void {
  (object as {[key: string]: unknown})[name] = value;
}

/** The value at a dotted `path` from the global object or from `root`, or null if there is none. */
export function getObjectByName(path: string, root?: object | null): any {
  return path.split('.').reduce((owner: any, key) => owner?.[key], root || global) ?? null;
}
