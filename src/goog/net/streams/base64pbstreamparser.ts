/**
 * @fileoverview Reads a stream of binary protocol buffers that is written in base 64.
 * @provide goog.net.streams.Base64PbStreamParser = Base64PbStreamParser
 */

import {assertString} from '../../asserts/asserts.js';
import {Progress} from './_progress.js';
import {Base64StreamDecoder} from './base64streamdecoder.js';
import {PbStreamParser} from './pbstreamparser.js';
import type {StreamParser} from './streamparser.js';

/**
 * Gives the same messages as `PbStreamParser`.
 * @final
 */
export class Base64PbStreamParser implements StreamParser {
  private readonly progress = new Progress();
  private readonly decoder = new Base64StreamDecoder();
  private readonly parser = new PbStreamParser();

  constructor() {}

  /** Tells whether all input so far was well formed. */
  isInputValid(): boolean {
    return !this.progress.problem;
  }

  /** What was wrong with the input, or null. */
  getErrorMessage(): string | null {
    return this.progress.problem;
  }

  /** False: it takes text. */
  acceptsBinaryInput(): boolean {
    return false;
  }

  /** Gives the messages that `input` completes, or null. Throws on bad input, and ever after. */
  parse(input: string | ArrayBuffer | number[]): (string | object)[] | null {
    assertString(input);
    const text = input as string;
    this.progress.checkIntact(text);
    try {
      const bytes = this.decoder.decode(text);
      const messages = bytes && this.parser.parse(bytes);
      this.progress.offset += text.length;
      return messages;
    } catch (error) {
      return this.progress.fail((error as Error).message, text, 0);
    }
  }
}
