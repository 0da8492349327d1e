/**
 * @fileoverview The RC4 stream cipher. It is broken (RFC 7465): use it only to read old data.
 * @provide goog.crypt.Arc4 = Arc4
 */

import {assertArray} from '../asserts/asserts.js';
import type {Bytes} from './_bytes.js';

/**
 * A key stream. Encrypting and decrypting are the same operation.
 * @final
 */
export class Arc4 {
  private readonly permutation: number[] = [];
  private counter: number = 0;
  private cursor: number = 0;

  /** Starts the stream of a key, or of its first `length` bytes. */
  setKey(key: number[] | null, length?: number): void {
    assertArray(key, 'Key parameter must be a byte array');
    const size = length || key!.length;
    const permutation = this.permutation;
    for (let at = 0; at < 256; at++) permutation[at] = at;
    for (let at = 0, cursor = 0; at < 256; at++) {
      const moved = permutation[at];
      cursor = (cursor + moved + key![at % size]) & 0xff;
      permutation[at] = permutation[cursor];
      permutation[cursor] = moved;
    }
    this.counter = this.cursor = 0;
  }

  /** Skips `count` bytes of the stream. Its first bytes give away the key. */
  discard(count: number): void {
    this.advance(count, null);
  }

  /** Encrypts or decrypts `data`, or its first `length` bytes, in place. */
  crypt(data: Bytes | null, length?: number): void {
    this.advance(length || data!.length, data);
  }

  private advance(count: number, data: Bytes | null): void {
    const permutation = this.permutation;
    let counter = this.counter;
    let cursor = this.cursor;
    for (let at = 0; at < count; at++) {
      const first = permutation[(counter = (counter + 1) & 0xff)];
      const second = permutation[(cursor = (cursor + first) & 0xff)];
      permutation[counter] = second;
      permutation[cursor] = first;
      if (data) data[at] ^= permutation[(first + second) & 0xff];
    }
    this.counter = counter;
    this.cursor = cursor;
  }
}
