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

/** Each may cost a second reading of the current element, so they are limited. */
const MAX_WRONG_GUESSES = 3;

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
  /** Whether `held` follows a message rather than a comma. */
  private isAfterMessage = false;
  private isDone = false;
  /** A comma and the way in which the first message began. */
  private landmark = '';
  private wrongGuesses = 0;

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
      let start = this.parseInBulk(text, messages);
      for (let stop; !this.isDone && (stop = scanner.scan(text, start)); start = scanner.at) {
        if (stop === Stop.BAD_CHARACTER)
          progress.fail(`unexpected ${JSON.stringify(text[scanner.at])}`, text, scanner.at);
        if (stop === Stop.AFTER_CONTAINER) messages.push(this.toMessage(text, start, scanner.at));
        this.isAfterMessage = stop === Stop.AFTER_CONTAINER;
        this.isDone = stop === Stop.END_OF_ARRAY;
        this.held = '';
      }
      this.held += text.slice(start);
    }
    progress.offset += text.length;
    return messages.length ? messages : null;
  }

  /**
   * Messages tend to begin alike, so the last comma before such a beginning is likely one of the
   * outer array's. If all before it parses, it is one, and that needs no scanning. Gives the index
   * from which to scan.
   */
  private parseInBulk(text: string, messages: (string | object)[]): number {
    const mayGuess = this.landmark && this.wrongGuesses < MAX_WRONG_GUESSES;
    const comma = mayGuess ? text.lastIndexOf(this.landmark) : -1;
    if (comma <= 0) return 0;
    let elements: unknown[] = [];
    try {
      elements = JSON.parse(
        `[${this.isAfterMessage ? 'null' : ''}${this.held}${text.slice(0, comma)}]`,
      ) as unknown[];
    } catch {
      this.wrongGuesses++;
    }
    if (!elements.length) return 0;
    for (const element of elements)
      if (element && typeof element === 'object') messages.push(element as object);
    this.scanner.skipToElement();
    this.held = '';
    this.isAfterMessage = false;
    return comma + 1;
  }

  private toMessage(text: string, start: number, end: number): string | object {
    const source = this.held + text.slice(start, end);
    if (this.keepsText) return source.replace(EMPTY_CONTAINER, '$1$2');
    this.landmark ||= `,${/^\s*(\[|\{\s*("\w*)?)/.exec(source)![0]}`;
    try {
      return JSON.parse(source) as object;
    } catch (error) {
      return this.progress.fail((error as Error).message, text, start);
    }
  }
}
