/**
 * @fileoverview SHA-224 (FIPS 180-4).
 * @provide goog.crypt.Sha224 = Sha224
 */

import {Sha2} from './sha2.js';

/** Section 5.3.2. */
const INITIAL_STATE = [
  0xc1059ed8, 0x367cd507, 0x3070dd17, 0xf70e5939, 0xffc00b31, 0x68581511, 0x64f98fa7, 0xbefa4fa4,
];

/**
 * A hash of 28 bytes.
 * @final
 */
export class Sha224 extends Sha2 {
  constructor() {
    super(7, INITIAL_STATE);
  }
}
