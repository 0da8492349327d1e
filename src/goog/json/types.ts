/**
 * @fileoverview The callbacks of JSON functions.
 * @provide goog.json.types
 */

/** Gives what to write in place of the value under `key` of `this`. */
export type Replacer = (this: any, key: string, value: any) => unknown;

/** Gives what to keep in place of the value that was read under `key` of `this`. */
export type Reviver = (this: any, key: string, value: any) => unknown;
