/**
 * @fileoverview What every hash function offers.
 * @provide goog.crypt.Hash = Hash
 */

import {abstractMethod} from '../../base/base.js';

/** A hash of a message that arrives in pieces. A subclass overrides all three methods. */
export class Hash {
  /** How many bytes the function takes at a time, or -1 if that is unknown. */
  blockSize: number = -1;

  /** Starts a new message. */
  reset(): void {
    abstractMethod();
  }

  /** Adds bytes or a binary string to the message: all of it, or the first `length`. */
  update(_data: number[] | Uint8Array | string | null, _length?: number): void {
    abstractMethod();
  }

  /** Ends the message and gives its hash. Call `reset` before the next message. */
  digest(): number[] {
    return abstractMethod();
  }
}
