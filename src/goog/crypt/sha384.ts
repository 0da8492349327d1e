/**
 * @fileoverview SHA-384 (FIPS 180-4).
 * @provide goog.crypt.Sha384 = Sha384
 */

import {Sha2_64bit} from './sha2_64bit.js';

/** Section 5.3.4. */
const INITIAL_STATE = [
  0xcbbb9d5d, 0xc1059ed8, 0x629a292a, 0x367cd507, 0x9159015a, 0x3070dd17, 0x152fecd8, 0xf70e5939,
  0x67332667, 0xffc00b31, 0x8eb44a87, 0x68581511, 0xdb0c2e0d, 0x64f98fa7, 0x47b5481d, 0xbefa4fa4,
];

/**
 * A hash of 48 bytes.
 * @final
 */
export class Sha384 extends Sha2_64bit {
  constructor() {
    super(6, INITIAL_STATE);
  }
}
