/**
 * @fileoverview SHA-512/256 (FIPS 180-4).
 * @provide goog.crypt.Sha512_256 = Sha512_256
 */

import {Sha2_64bit} from './sha2_64bit.js';

/** Section 5.3.6.2. */
const INITIAL_STATE = [
  0x22312194, 0xfc2bf72c, 0x9f555fa3, 0xc84c64c2, 0x2393b86b, 0x6f53b151, 0x96387719, 0x5940eabd,
  0x96283ee2, 0xa88effe3, 0xbe5e1e25, 0x53863992, 0x2b0199fc, 0x2c85b8aa, 0x0eb72ddc, 0x81c52ca2,
];

/**
 * A hash of 32 bytes.
 * @final
 */
export class Sha512_256 extends Sha2_64bit {
  constructor() {
    super(4, INITIAL_STATE);
  }
}
