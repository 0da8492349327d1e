/** @fileoverview What the modes of operation share. */

import {assert} from '../asserts/asserts.js';
import type {Bytes} from './_bytes.js';

/** A copy of `size` bytes from `start`, or of as many as there are. */
export function blockAt(bytes: Bytes, start: number, size: number): number[] {
  const block = new Array<number>(Math.min(size, bytes.length - start));
  for (let at = 0; at < block.length; at++) block[at] = bytes[start + at];
  return block;
}

/** Checks that an initialization vector is one block long. */
export function checkVector(vector: Bytes, size: number): void {
  assert(vector.length == size, 'Initial vector must be size of one block.');
}
