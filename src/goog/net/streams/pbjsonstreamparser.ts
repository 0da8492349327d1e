/**
 * @fileoverview Reads a stream of protocol buffers in their JSON array form.
 * @provide goog.net.streams.PbJsonStreamParser = PbJsonStreamParser
 */

import {assertString} from '../../asserts/asserts.js';
import {Progress} from './_progress.js';
import {JsonStreamParser} from './jsonstreamparser.js';
import type {StreamParser} from './streamparser.js';
import {isJsonWhitespace} from './utils.js';

/** The places in `[[message, …], status]`. The list may be `null` or left out, as may the status. */
enum Place {
  BEFORE_STREAM,
  BEFORE_LIST,
  IN_NULL,
  IN_LIST,
  AFTER_LIST,
  IN_STATUS,
  AFTER_STREAM,
}

/**
 * Gives `{1: text}` for each message and `{2: text}` for the status.
 * @final
 */
export class PbJsonStreamParser implements StreamParser {
  private readonly progress = new Progress();
  private place = Place.BEFORE_STREAM;
  /** Reads the list, and then the status. */
  private elements: JsonStreamParser | null = null;
  private missingOfNull = 'ull';
  private hasStatus = false;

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
    const found: object[] = [];
    if (text) this.progress.checkIntact(text);
    for (let at = 0; at < text.length;) {
      if (this.elements) at = this.readElements(this.elements, text, at, found);
      else this.readPunctuation(text, at++);
    }
    this.progress.offset += text.length;
    return found.length ? found : null;
  }

  private readPunctuation(text: string, at: number): void {
    const place = this.place;
    const character = text[at];
    const isBetweenFields = place === Place.BEFORE_LIST || place === Place.AFTER_LIST;
    if (place === Place.IN_NULL && character === this.missingOfNull[0]) {
      this.missingOfNull = this.missingOfNull.slice(1);
      if (!this.missingOfNull) this.place = Place.AFTER_LIST;
    } else if (place === Place.BEFORE_STREAM && character === '[') this.place = Place.BEFORE_LIST;
    else if (place === Place.BEFORE_LIST && character === '[') this.enter(Place.IN_LIST);
    else if (place === Place.BEFORE_LIST && character === 'n') this.place = Place.IN_NULL;
    else if (isBetweenFields && character === ',') this.enter(Place.IN_STATUS);
    else if (isBetweenFields && character === ']') this.place = Place.AFTER_STREAM;
    else if (place === Place.AFTER_STREAM && !isJsonWhitespace(character))
      this.progress.fail('extra input after stream end', text, at);
    else if (place === Place.IN_NULL || !isJsonWhitespace(character))
      this.progress.fail('unexpected input token', text, at);
  }

  /** The status is read as an array too, which the stream's own bracket closes. */
  private enter(place: Place): void {
    this.place = place;
    this.elements = new JsonStreamParser({deliverMessageAsRawString: true});
    this.elements.parse('[');
  }

  /** Gives the index after what it read. */
  private readElements(
    parser: JsonStreamParser,
    text: string,
    at: number,
    found: object[],
  ): number {
    const isStatus = this.place === Place.IN_STATUS;
    let sources: (string | object)[] = [];
    try {
      sources = parser.parse(text.slice(at)) || sources;
    } catch (error) {
      this.progress.fail((error as Error).message, text, at);
    }
    for (const source of sources) {
      if (this.hasStatus) this.progress.fail('extra status', text, at);
      this.hasStatus = isStatus;
      found.push(isStatus ? {2: (source as string).trim()} : {1: source});
    }
    if (!parser.done()) return text.length;
    this.elements = null;
    this.place = isStatus ? Place.AFTER_STREAM : Place.AFTER_LIST;
    return text.length - parser.getExtraInput().length;
  }
}
