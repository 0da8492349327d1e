/**
 * @fileoverview Cipher block chaining (NIST SP 800-38A, section 6.2).
 * @provide goog.crypt.Cbc = Cbc
 */

import {assert} from '../asserts/asserts.js';
import type {Bytes} from './_bytes.js';
import {blockAt, checkVector} from './_modes.js';
import type {BlockCipher} from './blockcipher.js';
import {xorByteArray} from './crypt.js';

function chain(cipher: BlockCipher, input: Bytes, vector: Bytes, isEncrypting: boolean): number[] {
  const size = cipher.BLOCK_SIZE;
  assert(input.length % size == 0, "Data's length must be multiple of block size.");
  checkVector(vector, size);
  const output: number[] = [];
  for (let start = 0, previous = vector; start < input.length; start += size) {
    const block = blockAt(input, start, size);
    const result = isEncrypting
      ? cipher.encrypt(xorByteArray(block, previous))
      : xorByteArray(previous, cipher.decrypt(block));
    for (let at = 0; at < result.length; at++) output.push(result[at]);
    previous = isEncrypting ? result : block;
  }
  return output;
}

/**
 * Encrypts messages of whole blocks. It neither pads nor authenticates them.
 * @final
 */
export class Cbc {
  private readonly cipher: BlockCipher;

  constructor(cipher: BlockCipher) {
    this.cipher = cipher;
  }

  /** Encrypts a message. `vector` is one block, and must be unpredictable. */
  encrypt(message: number[] | Uint8Array, vector: number[] | Uint8Array): number[] {
    return chain(this.cipher, message, vector, true);
  }

  /** Decrypts what was encrypted with the same `vector`. */
  decrypt(encrypted: number[] | Uint8Array, vector: number[] | Uint8Array): number[] {
    return chain(this.cipher, encrypted, vector, false);
  }
}
