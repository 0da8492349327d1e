/**
 * @fileoverview SHA-512 (FIPS 180-4).
 * @provide goog.crypt.Sha512 = Sha512
 */

import {Sha2_64bit} from './sha2_64bit.js';

/** Section 5.3.5. */
const INITIAL_STATE = [
  0x6a09e667, 0xf3bcc908, 0xbb67ae85, 0x84caa73b, 0x3c6ef372, 0xfe94f82b, 0xa54ff53a, 0x5f1d36f1,
  0x510e527f, 0xade682d1, 0x9b05688c, 0x2b3e6c1f, 0x1f83d9ab, 0xfb41bd6b, 0x5be0cd19, 0x137e2179,
];

/**
 * A hash of 64 bytes.
 * @final
 */
export class Sha512 extends Sha2_64bit {
  constructor() {
    super(8, INITIAL_STATE);
  }
}
