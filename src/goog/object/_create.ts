/** @fileoverview Building and copying objects. */

import {setOwn} from './_own.js';
import type {Dictionary, Entries} from './_types.js';

/**
 * Copies the entries of each source into `target`. A later source wins.
 * @deprecated Use `Object.assign`, which leaves out inherited entries.
 */
export function extend(target: object | null, ...sources: Array<object | null | undefined>): void {
  for (let at = 0; at < sources.length; at++) {
    const source: any = sources[at];
    for (const key in source) setOwn(target as Entries, key, source[key]);
  }
}

/**
 * A plain object with the same entries.
 * @closure param {?Object<?,V>} object
 * @closure return {!Object<?,V>}
 */
export function clone<V>(object: Dictionary<V>): {[key: string]: V} {
  // Not a spread: in V8, adding keys to the result of one is ten times slower.
  const copy: any = {};
  for (const key in object) setOwn(copy, key, (object as Entries)[key]);
  return copy;
}

/** The copy of a value that is not copied entry by entry, or undefined. */
function copyWhole(source: any): unknown {
  if (source instanceof Date) return new Date(+source);
  if (source instanceof Map) return new Map(source);
  return source instanceof Set ? new Set(source) : undefined;
}

function emptyLike(source: any): any {
  const isTypedArray: boolean = ArrayBuffer.isView(source) && !(source instanceof DataView);
  return isTypedArray ? new source.constructor(source.length) : {};
}

/**
 * Copies to any depth. An object with a `clone` method copies itself, a Map or a Set is copied
 * shallowly, and other instances become plain objects. A cycle is a RangeError.
 */
export function unsafeClone<T>(value: T): T {
  const unfilled: Array<{source: any; copy: any; depth: number}> = [];
  const begin = (source: any, depth: number): any => {
    if (!source || typeof source !== 'object') return source;
    if (typeof source.clone === 'function') return source.clone();
    let copy: any = Array.isArray(source) ? [] : source.constructor === Object && {};
    if (!copy) {
      const whole = copyWhole(source);
      if (whole) return whole;
      copy = emptyLike(source);
    }
    unfilled.push({source, copy, depth});
    return copy;
  };
  const result = begin(value, 0);
  const ancestors: unknown[] = [];
  while (unfilled.length) {
    const {source, copy, depth} = unfilled.pop()!;
    // A path that goes round repeats itself, so at some depth it meets its own midpoint.
    if (depth && ancestors[depth >> 1] === source) throw new RangeError('Cannot clone a cycle');
    ancestors[depth] = source;
    for (const key in source) setOwn(copy, key, begin(source[key], depth + 1));
  }
  return result;
}

/**
 * An object from each value to its key. Of equal values, the last wins.
 * @closure return {!Object}
 */
export function transpose(object: object | null): {[value: string]: string} {
  const transposed: any = {};
  for (const key in object) setOwn(transposed, String((object as Entries)[key]), key);
  return transposed;
}

/** The arguments of a function that also takes them as one array. */
function unpack(args: unknown[]): unknown[] {
  while (args.length === 1 && Array.isArray(args[0])) args = args[0] as unknown[];
  return args;
}

/**
 * An object from alternating keys and values, given one by one or as an array.
 * The compiler writes a call as a literal, unless it has inlined the function before.
 * @closure return {!Object}
 * @noinline
 */
export function create(...keysAndValues: unknown[]): {[key: string]: any} {
  const list = unpack(keysAndValues);
  if (list.length % 2) throw new Error('Uneven number of arguments');
  const object: any = {};
  for (let at = 0; at < list.length; at += 2) setOwn(object, list[at], list[at + 1]);
  return object;
}

/**
 * An object with `true` under each key, given one by one or as an array.
 * The compiler writes a call as a literal, unless it has inlined the function before.
 * @closure return {!Object}
 * @noinline
 */
export function createSet(...keys: unknown[]): {[key: string]: boolean} {
  const list = unpack(keys);
  const object: any = {};
  for (let at = 0; at < list.length; at++) setOwn(object, list[at], true);
  return object;
}

/** An object that shows the current entries of `object` and cannot be written to. */
export function createImmutableView<T extends object>(object: T): T {
  return Object.isFrozen(object) ? object : Object.freeze(Object.create(object));
}

/** Tells whether `object` is frozen, as a view is. */
export function isImmutableView(object: object): boolean {
  return Object.isFrozen(object);
}
