/**
 * @fileoverview Reads a JSON array as it arrives.
 * @provide goog.net.streams.JsonStreamParser = JsonStreamParser
 */

import {assertString} from '../../asserts/asserts.js';
import {JsonScanner, Stop} from './_jsonscanner.js';
import {Progress} from './_progress.js';
import type {StreamParser} from './streamparser.js';

/** The settings of a parser. */
export interface Options {
  /** Has no effect: every element must be written out. */
  allowCompactJsonArrayFormat?: boolean;
  /** Whether messages are given as their text, unparsed. */
  deliverMessageAsRawString?: boolean;
}

const EMPTY_CONTAINER = /^\s*([[{])\s*([\]}])$/;

/**
 * The messages are the array's objects and arrays. Other elements are passed over.
 * @final
 */
export class JsonStreamParser implements StreamParser {
  private readonly progress = new Progress();
  private readonly scanner = new JsonScanner();
  private readonly keepsText: boolean;
  /** The start of the current element, or what followed the array. */
  private held = '';
  private isDone = false;

  constructor(options?: Options) {
    this.keepsText = !!options?.deliverMessageAsRawString;
  }

  /** Tells whether all input so far was well formed. */
  isInputValid(): boolean {
    return !this.progress.problem;
  }

  /** What was wrong with the input, or null. */
  getErrorMessage(): string | null {
    return this.progress.problem;
  }

  /** Tells whether the array has been closed. */
  done(): boolean {
    return this.isDone && this.isInputValid();
  }

  /** Once `done`, the rest of the piece in which the array ended. */
  getExtraInput(): string {
    return this.held;
  }

  /** False: it takes text. */
  acceptsBinaryInput(): boolean {
    return false;
  }

  /** Gives the messages that `input` completes, or null. Throws on bad input, and ever after. */
  parse(input: string | ArrayBuffer | number[]): (string | object)[] | null {
    assertString(input);
    const text = input as string;
    const progress = this.progress;
    const scanner = this.scanner;
    if (!text) return null;
    progress.checkIntact(text);
    const messages: (string | object)[] = [];
    if (this.isDone) {
      const extra = text.search(/[^ \t\n\r]/);
      if (extra >= 0) progress.fail('extra input after stream end', text, extra);
    } else {
      let start = 0;
      for (let stop; !this.isDone && (stop = scanner.scan(text, start)); start = scanner.at) {
        if (stop === Stop.BAD_CHARACTER)
          progress.fail(`unexpected ${JSON.stringify(text[scanner.at])}`, text, scanner.at);
        if (stop === Stop.AFTER_CONTAINER) messages.push(this.toMessage(text, start, scanner.at));
        this.isDone = stop === Stop.END_OF_ARRAY;
        this.held = '';
      }
      this.held += text.slice(start);
    }
    progress.offset += text.length;
    return messages.length ? messages : null;
  }

  private toMessage(text: string, start: number, end: number): string | object {
    const source = this.held + text.slice(start, end);
    if (this.keepsText) return source.replace(EMPTY_CONTAINER, '$1$2');
    try {
      return JSON.parse(source) as object;
    } catch (error) {
      return this.progress.fail((error as Error).message, text, start);
    }
  }
}
