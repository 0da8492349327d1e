/**
 * @fileoverview AES (FIPS 197). Its table look-ups do not take constant time: prefer
 * `crypto.subtle` where asynchronous code will do.
 * @provide goog.crypt.Aes = Aes
 */

import {define} from '../../base/base.js';
import {assert, assertNumber, ENABLE_ASSERTS} from '../asserts/asserts.js';
import {expandKey, getDirection, invertKeys, runRounds} from './_aes-rounds.js';
import type {Bytes} from './_bytes.js';
import type {BlockCipher} from './blockcipher.js';

/** @define Has no effect. It exists so that builds which set it still compile. */
export const ENABLE_TEST_MODE: boolean = define('goog.crypt.Aes.ENABLE_TEST_MODE', false);

function isByte(value: number): boolean {
  return value >= 0 && value <= 0xff;
}

function checkBlock(block: Bytes): void {
  assert(block.length == 16, 'Expecting input of block size.');
  for (let at = 0; at < 16; at++) {
    if (!isByte(block[at]))
      assert(false, 'Invalid input. Value %s at position %s is not a byte.', block[at], at);
  }
}

/**
 * The cipher for single blocks. For a message, use it through `goog.crypt.Cbc` or `goog.crypt.Ctr`.
 * @final
 */
export class Aes implements BlockCipher {
  /** 16. */
  BLOCK_SIZE!: number;
  private readonly keys: Int32Array;
  private inverseKeys: Int32Array | null;

  /** Takes a key of 16, 24 or 32 bytes. */
  constructor(key: number[]) {
    if (ENABLE_ASSERTS) {
      assert([16, 24, 32].indexOf(key.length) >= 0, 'Key must have length 16, 24, or 32.');
      for (let at = 0; at < key.length; at++) assert(isByte(assertNumber(key[at])));
    }
    this.keys = expandKey(key);
    this.inverseKeys = null;
  }

  /** Encrypts 16 bytes into a new array. */
  encrypt(block: number[] | Uint8Array): number[] {
    if (ENABLE_ASSERTS) checkBlock(block);
    return runRounds(block, this.keys, getDirection(false));
  }

  /** Decrypts 16 bytes into a new array. */
  decrypt(block: number[] | Uint8Array): number[] {
    if (ENABLE_ASSERTS) checkBlock(block);
    if (!this.inverseKeys) this.inverseKeys = invertKeys(this.keys);
    return runRounds(block, this.inverseKeys, getDirection(true));
  }
}
Aes.prototype.BLOCK_SIZE = 16;
