/** @fileoverview Names that the Closure Library removed, kept for the programs that still use them. */

import {putProperty} from './clone.js';
import {global} from './global.js';
import {getUid, removeUid} from './values.js';

/**
 * Tells whether `value` is not undefined.
 * @deprecated Use `value !== undefined`.
 * @closure param {?} value
 */
export function isDef<T>(value: T): value is T & (NonNullable<unknown> | null) {
  return value !== undefined;
}

/**
 * Tells whether `value` is null.
 * @deprecated Use `value === null`.
 */
export function isNull(value: any): value is null {
  return value === null;
}

/**
 * Tells whether `value` is neither null nor undefined.
 * @deprecated Use `value != null`.
 * @closure param {?} value
 */
export function isDefAndNotNull<T>(value: T): value is NonNullable<T> {
  return value != null;
}

/**
 * Tells whether `value` is a string.
 * @deprecated Use `typeof value === 'string'`.
 */
export function isString(value: any): value is string {
  return typeof value === 'string';
}

/**
 * Tells whether `value` is a number.
 * @deprecated Use `typeof value === 'number'`.
 */
export function isNumber(value: any): value is number {
  return typeof value === 'number';
}

/**
 * Tells whether `value` is a boolean.
 * @deprecated Use `typeof value === 'boolean'`.
 */
export function isBoolean(value: any): value is boolean {
  return typeof value === 'boolean';
}

/**
 * Tells whether `value` is an array.
 * @deprecated Use `Array.isArray(value)`.
 */
export function isArray(value: any): value is any[] {
  return Array.isArray(value);
}

/**
 * Tells whether `value` is a function.
 * @deprecated Use `typeof value === 'function'`.
 */
export function isFunction(value: any): value is Function {
  return typeof value === 'function';
}

/**
 * Does nothing.
 * @deprecated Use `() => {}`.
 */
export function nullFunction(): void {}

/**
 * Gives back its first argument.
 * @deprecated Use `goog.functions.identity`.
 */
export function identityFunction(value?: any, ...ignored: unknown[]): any {
  return value;
}

/**
 * Copies the enumerable properties of `source`, inherited ones included, to `target`.
 * @deprecated Use `Object.assign`.
 */
export function mixin(target: object | null, source: object | null): void {
  for (const key in source) putProperty(target, key, (source as {[key: string]: unknown})[key]);
}

/**
 * Copies the properties of `source` to the global object, or to `target`.
 * @deprecated Export what is needed with `goog.exportSymbol`.
 */
export function globalize(source: object | null, target?: object | null): void {
  mixin(target || global, source);
}

/**
 * The old name of `goog.getUid`.
 * @deprecated Use `goog.getUid`.
 */
export function getHashCode(object: object | null): number {
  return getUid(object);
}

/**
 * The old name of `goog.removeUid`.
 * @deprecated Use `goog.removeUid`.
 */
export function removeHashCode(object: object | null): void {
  removeUid(object);
}

/**
 * Does nothing, as instances are never sealed.
 * @deprecated Remove the call.
 */
export function tagUnsealableClass(type: Function): void {}
