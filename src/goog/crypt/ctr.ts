/**
 * @fileoverview Counter mode (NIST SP 800-38A, section 6.5).
 * @provide goog.crypt.Ctr = Ctr
 */

import {blockAt, checkVector} from './_modes.js';
import type {BlockCipher} from './blockcipher.js';

/** Adds 1 to a big-endian number, wrapping round (appendix B.1). */
function increment(counter: number[]): void {
  for (let at = counter.length; at-- > 0;) {
    if ((counter[at] = (counter[at] + 1) & 0xff)) return;
  }
}

/**
 * Encrypts messages of any length. It does not authenticate them.
 * @final
 */
export class Ctr {
  private readonly cipher: BlockCipher;

  constructor(cipher: BlockCipher) {
    this.cipher = cipher;
  }

  /** Encrypts a message. `vector` is the first counter; no counter may be used twice with a key. */
  encrypt(message: number[] | Uint8Array, vector: number[] | Uint8Array): number[] {
    const size = this.cipher.BLOCK_SIZE;
    checkVector(vector, size);
    const counter = blockAt(vector, 0, vector.length);
    const output = blockAt(message, 0, message.length);
    for (let start = 0; start < output.length; start += size) {
      const stream = this.cipher.encrypt(counter);
      const end = Math.min(start + size, output.length);
      for (let at = start; at < end; at++) output[at] ^= stream[at - start];
      increment(counter);
    }
    return output;
  }

  /** Decrypts what was encrypted with the same `vector`. */
  decrypt(encrypted: number[] | Uint8Array, vector: number[] | Uint8Array): number[] {
    return this.encrypt(encrypted, vector);
  }
}
