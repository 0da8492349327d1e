/**
 * @fileoverview Makes nested literals immutable while debugging.
 * @provide goog.debug.deepFreeze
 */

import {DEBUG} from '../../base/base.js';
import {setOwn} from '../object/_own.js';
import {pure} from '../reflect/_pure.js';

function enumerableKeys(source: object): any[] {
  const names: any[] = Object.getOwnPropertyNames(source);
  return names
    .concat(Object.getOwnPropertySymbols(source))
    .filter((key) => Object.prototype.propertyIsEnumerable.call(source, key));
}

function refuse(what: string): never {
  throw new Error(`deepFreeze ${what}`);
}

/** Gives a frozen copy of `root`, and enters each object that it copied in `copies`. */
function frozenCopy(root: unknown, copies: Map<any, any>): any {
  const open: Array<{source: any; keys: any[]}> = [];
  const copyOf = (source: any): any => {
    if (typeof source === 'function') refuse('does not support functions');
    if (typeof source !== 'object' || !source) return source;
    let copy = copies.get(source);
    // A copy is frozen when it is finished, so any other is an ancestor's.
    if (copy) return Object.isFrozen(copy) ? copy : refuse('does not support cyclic structures');
    const prototype = Object.getPrototypeOf(source);
    if (prototype === Array.prototype) copy = new Array((source as unknown[]).length);
    else if (prototype === Object.prototype) copy = {};
    else refuse('only supports literals (array or object).');
    copies.set(source, copy);
    open.push({source, keys: enumerableKeys(source).reverse()});
    return copy;
  };

  const result = copyOf(root);
  while (open.length) {
    const {source, keys} = open[open.length - 1];
    if (keys.length) {
      const key = keys.pop();
      const property = Object.getOwnPropertyDescriptor(source, key)!;
      if (property.get || property.set) refuse('does not support getters/setters');
      setOwn(copies.get(source), key, copyOf(property.value));
    } else {
      Object.freeze(copies.get(source));
      open.pop();
    }
  }
  return result;
}

const trap = (action: string) => (): void => {
  throw new Error(
    `${action} object values after deepFreeze is disallowed. Please use the frozen object instead.`,
  );
};

/**
 * Gives a frozen copy of nested array and object literals, and makes every property of the
 * originals throw, so that nobody keeps using them. Without `goog.DEBUG` it gives `value` back.
 */
export function deepFreeze<T>(value: T): T {
  return pure(() => (DEBUG ? replaceWithFrozen(value) : value));
}

function replaceWithFrozen<T>(value: T): T {
  const copies = new Map<any, any>();
  const result = frozenCopy(value, copies);
  const traps = {get: trap('Retrieving'), set: trap('Setting'), configurable: false};
  copies.forEach((_copy, source) => {
    enumerableKeys(source).forEach((key) => {
      // A part that is frozen already can take no trap.
      if (Object.getOwnPropertyDescriptor(source, key)!.configurable)
        Object.defineProperty(source, key, traps);
    });
  });
  return result;
}
