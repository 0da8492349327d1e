/** @fileoverview Questions about values, and their identity. */

/** Like `typeof`, but gives `'null'` and `'array'` too. */
export function typeOf(value: any): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

/** Tells whether `value` is an object, not a function or a string, with a numeric `length`. */
export function isArrayLike(value: any): boolean {
  return typeof value === 'object' && typeof value?.length === 'number';
}

/** Tells whether `value` can have properties: an object, an array or a function. */
export function isObject(value: any): boolean {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** Tells whether `value` has the `getFullYear` method of a date. */
export function isDateLike(value: any): boolean {
  return isObject(value) && typeof value.getFullYear === 'function';
}

/** Differs for each copy of the library, so that two on one page count apart. */
const UID_PROPERTY: string = 'closure_uid_' + ((Math.random() * 1e9) >>> 0);

/** The last id that was given out. */
let uidCounter = 0;

/** A number that stands for `object` from now on. It is kept in a property of the object. */
export function getUid(object: object | null): number {
  const ids = object as {[key: string]: number};
  if (!Object.prototype.hasOwnProperty.call(ids, UID_PROPERTY) || !ids[UID_PROPERTY])
    ids[UID_PROPERTY] = ++uidCounter;
  return ids[UID_PROPERTY];
}

/** Tells whether `getUid` has marked `object` or one of its prototypes. */
export function hasUid(object: object): boolean {
  return !!(object as {[key: string]: number})[UID_PROPERTY];
}

/** Undoes `getUid`, where the object allows it. */
export function removeUid(object: object | null): void {
  if (object && !Object.isSealed(object)) delete (object as {[key: string]: number})[UID_PROPERTY];
}

/** The time in milliseconds since 1970. The library reads the time here, so that a mock clock can replace it. */
export function now(): number {
  return Date.now();
}
