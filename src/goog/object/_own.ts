/** @fileoverview Plain objects as maps, where a key may be `constructor` or `__proto__`. */

/** Tells whether `object` itself has `key`. */
export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Assigns `object[key]`, also where that would otherwise change the prototype. */
export function setOwn<T>(object: {[key: string]: T}, key: any, value: T): T {
  if (key !== '__proto__') object[key] = value;
  // An array's element has the descriptor that an assignment would give.
  else Object.defineProperty(object, key, Object.getOwnPropertyDescriptor([value], '0')!);
  return value;
}

/**
 * Makes a plain object of one that was filled while it had no prototype, when no key was special.
 * @closure return {?}
 */
export function toPlain<T>(bare: T): T {
  // In quotes, or the compiler adds its polyfill to ES5 output.
  return (Object as any)['setPrototypeOf'](bare, Object.prototype);
}
