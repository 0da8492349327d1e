/**
 * @fileoverview JSON that is read leniently and written in ASCII.
 * @provide goog.json
 * @provide goog.json.Replacer
 * @provide goog.json.Reviver
 * @provide goog.json.Serializer
 */

import {define} from '../../base/base.js';
import {parseLeniently} from './_lenient.js';
import {write} from './_write.js';
import type * as types from './types.js';

export {isValid} from './_tokens.js';

/** Gives what to write in place of a member. */
export type Replacer = types.Replacer;

/** Gives what to keep in place of a member that was read. */
export type Reviver = types.Reviver;

/** @define Whether `parse` and `serialize` are simply `JSON.parse` and `JSON.stringify`. */
export const USE_NATIVE_JSON: boolean = define('goog.json.USE_NATIVE_JSON', false);

let errorLogger: ((message: string, error: Error) => any) | undefined;

/** Sets what is told about text that `parse` accepts and `JSON.parse` does not. */
export function setErrorLogger(logger: (message: string, error: Error) => any): void {
  errorLogger = logger;
}

/**
 * Reads JSON, and forgives such slips as a trailing comma.
 * @deprecated Use `JSON.parse`.
 * @closure return {?Object}
 */
export function parse(text: unknown): any {
  if (USE_NATIVE_JSON) return JSON.parse(text as string) as any;
  try {
    return JSON.parse(text as string) as any;
  } catch (error) {
    try {
      const value: any = parseLeniently(String(text));
      if (errorLogger) errorLogger('Invalid JSON: ' + String(text), error as Error);
      return value;
    } catch {
      throw new Error('Invalid JSON string: ' + String(text));
    }
  }
}

/**
 * Evaluates `text` as JavaScript, so it must be trusted.
 * @deprecated Use `JSON.parse`.
 * @closure return {?Object}
 */
export function unsafeParse(text: string): any {
  return USE_NATIVE_JSON ? (JSON.parse(text) as any) : ((0, eval)(`(${text})`) as any);
}

/** Like `JSON.stringify`, but in ASCII, with `null` for undefined, and without `toJSON`. A cycle is a RangeError. */
export function serialize(value: unknown, replacer?: Replacer | null): string {
  return USE_NATIVE_JSON ? JSON.stringify(value, replacer as any) : write(value, replacer);
}

/** Writes what `serialize` does, through methods that a subclass can override. */
export class Serializer {
  private readonly replacer: Replacer | null | undefined;

  constructor(replacer?: Replacer | null) {
    this.replacer = replacer;
  }

  /** The JSON for `value`. */
  serialize(value: unknown): string {
    // Only an override needs a call for each member, which limits the depth.
    const isPlain =
      this.serializeInternal === Serializer.prototype.serializeInternal &&
      this.serializeArray === Serializer.prototype.serializeArray;
    return isPlain ? write(value, this.replacer) : this.textOf(value);
  }

  /** Adds the JSON for `value` to `output`. Every member comes through here. */
  protected serializeInternal(value: unknown, output: string[] | null): void {
    if (Array.isArray(value)) this.serializeArray(value, output);
    else output!.push(write(value, this.replacer, (member) => this.textOf(member)));
  }

  /** Adds the JSON for `array` to `output`. */
  protected serializeArray(array: any[] | null, output: string[] | null): void {
    output!.push(write(array, this.replacer, (member) => this.textOf(member)));
  }

  private textOf(value: unknown): string {
    const output: string[] = [];
    this.serializeInternal(value, output);
    return output.join('');
  }
}
