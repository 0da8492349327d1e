/**
 * @fileoverview SHA-256 (FIPS 180-4).
 * @provide goog.crypt.Sha256 = Sha256
 */

import {Sha2} from './sha2.js';

/** Section 5.3.3. */
const INITIAL_STATE = [
  0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19,
];

/**
 * A hash of 32 bytes.
 * @final
 */
export class Sha256 extends Sha2 {
  constructor() {
    super(8, INITIAL_STATE);
  }
}
