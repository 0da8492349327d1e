/**
 * @fileoverview Reads comma-separated values (RFC 4180).
 * @provide goog.labs.format.csv
 * @provide goog.labs.format.csv.ParseError
 * @provide goog.labs.format.csv.Token
 */

import {DEBUG, define} from '../../../base/base.js';
import {assert, AssertionError} from '../../asserts/asserts.js';
import {Error as DebugError} from '../../debug/error.js';

/** @define Whether a `ParseError` has a message and a position. */
export const ENABLE_VERBOSE_DEBUGGING: boolean = define(
  'goog.labs.format.csv.ENABLE_VERBOSE_DEBUGGING',
  DEBUG,
);

/** A character, or a marker such as the end of the text. Nothing here takes or gives one. */
export type Token = string | object;

const QUOTE = 34;
const LF = 10;
const CR = 13;
const BYTE_ORDER_MARK = 0xfeff;

/** Says where the text breaks the rules of quoting. */
export class ParseError extends DebugError {
  /** Counted from 1. Null without `ENABLE_VERBOSE_DEBUGGING`. */
  position: {line: number; column: number} | null = null;

  constructor(text: string, index: number, problem?: string) {
    super();
    if (!ENABLE_VERBOSE_DEBUGGING) return;
    // The second half of a CRLF still belongs to its line.
    const isInBreak = text[index] === '\n' && text[index - 1] === '\r';
    const lines = text.slice(0, isInBreak ? index - 1 : index).split(/\r\n?|\n/);
    const before = lines[lines.length - 1];
    const line = lines.length;
    const column = before.length + (isInBreak ? 2 : 1);
    const content = before + text.slice(index).split(/[\r\n]/, 1)[0];
    this.position = {line, column};
    this.message = `${problem || ''} at line ${line} column ${column}\n${content}\n${' '.repeat(column - 1)}^`;
  }
}
ParseError.prototype.name = 'ParseError';

/** A position in the text. */
class FieldReader {
  at: number;
  private readonly text: string;
  private readonly delimiter: number;
  private readonly isLenient: boolean;

  constructor(text: string, delimiter: number, isLenient: boolean) {
    this.text = text;
    this.delimiter = delimiter;
    this.isLenient = isLenient;
    this.at = text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
  }

  /** Reads a line, and its line end. An empty one has no fields. */
  readRecord(): string[] {
    const text = this.text;
    const fields: string[] = [];
    let next = text.charCodeAt(this.at);
    if (next === LF || next === CR) {
      this.at++;
    } else {
      do {
        fields.push(this.peek() === QUOTE ? this.readQuoted() : this.readBare());
        next = this.peek();
        this.at++;
      } while (next === this.delimiter);
    }
    if (next === CR && this.peek() === LF) this.at++;
    return fields;
  }

  /** The next character. The end of the text reads as a line end. */
  private peek(): number {
    return this.at < this.text.length ? this.text.charCodeAt(this.at) : LF;
  }

  private readBare(): string {
    const text = this.text;
    const delimiter = this.delimiter;
    const start = this.at;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === delimiter) break;
      if (code > QUOTE) continue;
      if (code === LF || code === CR) break;
      if (code === QUOTE && !this.isLenient)
        throw new ParseError(text, end, 'Unexpected quote mark');
    }
    this.at = end;
    return text.slice(start, end);
  }

  private readQuoted(): string {
    const text = this.text;
    // What a lenient reader takes as it stands, because text followed its closing quote.
    let literal = '';
    do {
      const opening = this.at;
      let content = '';
      let from = opening + 1;
      let closing = text.indexOf('"', from);
      while (closing >= 0 && text[closing + 1] === '"') {
        content += text.slice(from, closing + 1);
        from = closing + 2;
        closing = text.indexOf('"', from);
      }
      if (closing < 0) {
        if (!this.isLenient)
          throw new ParseError(text, text.length - 1, 'Unexpected end of text after open quote');
        this.at = text.length;
        return literal + content + text.slice(from);
      }
      this.at = closing + 1;
      const next = this.peek();
      if (next === this.delimiter || next === LF || next === CR)
        return literal + content + text.slice(from, closing);
      if (!this.isLenient)
        throw new ParseError(
          text,
          this.at,
          `Unexpected character "${text[this.at]}" after quote mark`,
        );
      literal += text.slice(opening, ++this.at);
    } while (this.peek() === QUOTE);
    return literal + this.readBare();
  }
}

/**
 * The fields of each record. Lines may end in CRLF, LF or CR, and a byte order mark is skipped. A
 * misplaced quote is a `ParseError`, or with `ignoresErrors` part of its field.
 */
export function parse(text: string, ignoresErrors?: boolean, delimiter?: string): string[][] {
  delimiter ||= ',';
  assert(delimiter.length === 1, 'Delimiter must be a single character.');
  // Not an assertion: the reader would never get past such a delimiter at the end of the text.
  if (/^[\r\n]/.test(delimiter))
    throw new AssertionError('Cannot use newline or carriage return as delimiter.', []);
  const reader = new FieldReader(text, delimiter.charCodeAt(0), !!ignoresErrors);
  const records: string[][] = [];
  while (reader.at < text.length) records.push(reader.readRecord());
  return records;
}
