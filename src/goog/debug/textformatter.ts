/**
 * @fileoverview Log records as plain text.
 * @provide goog.debug.TextFormatter = TextFormatter
 */

import {SafeHtml} from '../html/safehtml.js';
import type {LogRecord} from '../log/log.js';
import {Formatter} from './baseformatter.js';

/**
 * Writes a record as a line, with its exception's message on the next.
 * @final
 */
export class TextFormatter extends Formatter {
  constructor(prefix?: string) {
    super(prefix);
  }

  /** The record as text. */
  override formatRecord(record: LogRecord | null): string {
    let text = this.formatRecordHeading(record!) + (record!.getMessage() ?? '');
    const exception = this.showExceptionText ? record!.getException() : undefined;
    if (exception !== undefined)
      text += '\n' + (exception instanceof Error ? exception.message : String(exception));
    return this.appendNewline ? text + '\n' : text;
  }

  /** The same text, escaped. */
  override formatRecordAsHtml(record: LogRecord | null): SafeHtml {
    return SafeHtml.htmlEscapePreservingNewlinesAndSpaces(this.formatRecord(record));
  }
}
