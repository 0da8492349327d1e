/**
 * @fileoverview Decodes base 64 as it arrives.
 * @provide goog.net.streams.Base64StreamDecoder = Base64StreamDecoder
 */

import {assertString} from '../../asserts/asserts.js';
import * as base64 from '../../crypt/base64.js';
import {Progress} from './_progress.js';

/**
 * Takes any alphabet. Padding may end any group of four characters, and must end the last.
 * @final
 */
export class Base64StreamDecoder {
  private readonly progress = new Progress();
  /** The start of a group. */
  private held = '';

  constructor() {}

  /** Tells whether all input so far was well formed. */
  isInputValid(): boolean {
    return !this.progress.problem;
  }

  /** Gives the bytes of the groups that `input` completes, or null. Throws on bad input, and ever after. */
  decode(input: string): number[] | null {
    assertString(input);
    this.progress.checkIntact(input);
    const digits = this.held + input.replace(/\s+/g, '');
    const end = digits.length - (digits.length % 4);
    let bytes: number[] | null = null;
    try {
      if (end) bytes = base64.decodeStringToByteArray(digits.slice(0, end));
    } catch (error) {
      this.progress.fail((error as Error).message, input, 0);
    }
    this.held = digits.slice(end);
    this.progress.offset += input.length;
    return bytes;
  }
}
