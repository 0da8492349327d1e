/** @fileoverview What the 32-bit and the 64-bit SHA-2 share. */

import {isArrayLike} from '../../base/base.js';
import type {Bytes} from './_bytes.js';

/** The first `count` primes, whose cube roots give the round constants. */
export function primes(count: number): number[] {
  const found: number[] = [];
  for (let candidate = 2; found.length < count; candidate++) {
    if (found.every((prime) => candidate % prime)) found.push(candidate);
  }
  return found;
}

/** Throws unless `data` is a list that starts with `length` bytes. */
export function checkBytes(data: Bytes, length: number): void {
  if (data instanceof Uint8Array && length <= data.length) return;
  if (!isArrayLike(data)) throw new Error('message must be string or array');
  for (let at = 0; at < length; at++) {
    if ((data[at] & 0xff) !== data[at]) throw new Error('message must be a byte array');
  }
}
