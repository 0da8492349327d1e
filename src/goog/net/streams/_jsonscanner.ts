/** @fileoverview Follows the grammar of a JSON array across pieces of text, without building values. */

/** What may come next. */
enum Next {
  OUTER_ARRAY,
  VALUE,
  VALUE_OR_CLOSE,
  KEY,
  KEY_OR_CLOSE,
  COLON,
  COMMA_OR_CLOSE,
  /** From here on, white space is not skipped. */
  REST_OF_KEY,
  REST_OF_STRING,
  REST_OF_NUMBER,
  REST_OF_WORD,
}

/** Why `scan` returned. */
export enum Stop {
  END_OF_PIECE,
  /** The outer array's opening bracket, or one of its commas. */
  BEFORE_ELEMENT,
  /** The end of an object or array that is an element of the outer one. */
  AFTER_CONTAINER,
  END_OF_ARRAY,
  BAD_CHARACTER,
}

enum Code {
  QUOTE = 34,
  COMMA = 44,
  COLON = 58,
  OPEN_BRACKET = 91,
  BACKSLASH = 92,
  OPEN_BRACE = 123,
}

/** Each closing bracket's code is this far after its opening one's. */
const TO_CLOSER = 2;

const isDigitOrMinus = (code: number): boolean => (code >= 48 && code <= 57) || code === 45;

/** Also `+`, `.`, `E` and `e`. Their order is left to whoever parses the message. */
const isInNumber = (code: number): boolean =>
  isDigitOrMinus(code) || code === 43 || code === 46 || code === 69 || code === 101;

/** Looks at each character once. */
export class JsonScanner {
  /** The index after what `scan` read, or that of the bad character. */
  at = 0;
  private next = Next.OUTER_ARRAY;
  /** The codes that close the open containers. */
  private readonly closers: number[] = [];
  /** What is missing of `true`, `false` or `null`. */
  private word = '';
  /** Whether the last piece ended on the backslash of an escape. */
  private isEscaped = false;

  /** Goes on as if it had just read a comma of the outer array. */
  skipToElement(): void {
    this.closers.length = 1;
    this.next = Next.VALUE;
    this.isEscaped = false;
  }

  /** Reads `text` from `at` until something of note. */
  scan(text: string, at: number): Stop {
    const closers = this.closers;
    const {length} = text;
    let next = this.next;
    let stop = Stop.END_OF_PIECE;
    if (this.isEscaped && at < length) {
      this.isEscaped = false;
      at++;
    }
    while (at < length && stop === Stop.END_OF_PIECE) {
      let code = text.charCodeAt(at++);
      if (next >= Next.REST_OF_KEY) {
        if (next <= Next.REST_OF_STRING) {
          while (code !== Code.QUOTE) {
            if (code === Code.BACKSLASH) at++;
            if (at >= length) break;
            code = text.charCodeAt(at++);
          }
          if (code === Code.QUOTE)
            next = next === Next.REST_OF_KEY ? Next.COLON : Next.COMMA_OR_CLOSE;
        } else if (next === Next.REST_OF_NUMBER) {
          while (at < length && isInNumber(code)) code = text.charCodeAt(at++);
          if (!isInNumber(code)) {
            next = Next.COMMA_OR_CLOSE;
            at--;
          }
        } else if (code !== this.word.charCodeAt(0)) stop = Stop.BAD_CHARACTER;
        else if (!(this.word = this.word.slice(1))) next = Next.COMMA_OR_CLOSE;
      } else if (code <= 32) {
        if (code !== 32 && code !== 10 && code !== 13 && code !== 9) stop = Stop.BAD_CHARACTER;
      } else if (code === Code.COLON && next === Next.COLON) {
        next = Next.VALUE;
      } else if (code === Code.QUOTE && (next === Next.KEY || next === Next.KEY_OR_CLOSE)) {
        next = Next.REST_OF_KEY;
      } else if (next === Next.OUTER_ARRAY) {
        closers.push(code + TO_CLOSER);
        next = Next.VALUE_OR_CLOSE;
        stop = code === Code.OPEN_BRACKET ? Stop.BEFORE_ELEMENT : Stop.BAD_CHARACTER;
      } else if (code === Code.COMMA && next === Next.COMMA_OR_CLOSE) {
        next = closers[closers.length - 1] > Code.OPEN_BRACE ? Next.KEY : Next.VALUE;
        if (closers.length === 1) stop = Stop.BEFORE_ELEMENT;
      } else if (code === closers[closers.length - 1]) {
        closers.pop();
        if (next === Next.VALUE || next === Next.KEY || next === Next.COLON)
          stop = Stop.BAD_CHARACTER;
        else if (closers.length < 2)
          stop = closers.length ? Stop.AFTER_CONTAINER : Stop.END_OF_ARRAY;
        next = Next.COMMA_OR_CLOSE;
      } else if (next > Next.VALUE_OR_CLOSE) {
        stop = Stop.BAD_CHARACTER;
      } else if (code === Code.QUOTE) {
        next = Next.REST_OF_STRING;
      } else if (code === Code.OPEN_BRACE || code === Code.OPEN_BRACKET) {
        closers.push(code + TO_CLOSER);
        next = code === Code.OPEN_BRACE ? Next.KEY_OR_CLOSE : Next.VALUE_OR_CLOSE;
      } else if (isDigitOrMinus(code)) {
        next = Next.REST_OF_NUMBER;
      } else {
        this.word = code === 116 ? 'rue' : code === 102 ? 'alse' : code === 110 ? 'ull' : '';
        next = Next.REST_OF_WORD;
        if (!this.word) stop = Stop.BAD_CHARACTER;
      }
    }
    if (at > length) this.isEscaped = true;
    this.at = stop === Stop.BAD_CHARACTER ? at - 1 : Math.min(at, length);
    this.next = next;
    return stop;
  }
}
