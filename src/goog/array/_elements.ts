/** @fileoverview Single elements of lists that may have holes. */

import {assert} from '../asserts/asserts.js';
import type {Sequence} from './_types.js';

/**
 * Gives `items` for a built-in method to work on. Reading the length also shows the engine what
 * kind of array this is, without which it does not inline the method.
 */
export function checked(items: Sequence<any>): any {
  assert(items!.length != null);
  return items;
}

/** Tells whether `list`, which may be a string, has an element at an index below its length. */
export function hasIndex(list: any, index: number): boolean {
  return list[index] !== undefined || index in list;
}
