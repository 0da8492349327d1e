/**
 * @fileoverview Log records as markup.
 * @provide goog.debug.HtmlFormatter = HtmlFormatter
 */

import {SafeHtml} from '../html/safehtml.js';
import {SafeUrl} from '../html/safeurl.js';
import {Level} from '../log/log.js';
import type {LogRecord} from '../log/log.js';
import {Formatter} from './baseformatter.js';
import * as debug from './debug.js';

function preformatted(text: string): SafeHtml {
  return SafeHtml.htmlEscapePreservingNewlinesAndSpaces(text);
}

function classOf({value}: Level): string {
  const index = [Level.SHOUT, Level.SEVERE, Level.WARNING, Level.INFO]
    .map((level) => level.value)
    .indexOf(value);
  return 'dbg-' + (['sh', 'sev', 'w', 'i'][index] || 'f');
}

/** Writes a record's message in a span whose class, such as `dbg-w`, follows its level. */
export class HtmlFormatter extends Formatter {
  constructor(prefix?: string) {
    super(prefix);
  }

  /** `exposeExceptionAsHtml`, as a string. */
  static exposeException(error: unknown, from?: Function | null): string {
    return SafeHtml.unwrap(HtmlFormatter.exposeExceptionAsHtml(error, from));
  }

  /** An error's message, a link to its source, its stack, and the current stack starting at `from`. */
  static exposeExceptionAsHtml(error: unknown, from?: Function | null): SafeHtml {
    try {
      const details: any = debug.normalizeErrorObject(error);
      const file = details.fileName;
      const source = /^https?:\/\//i.test(file) ? 'view-source:' + file : 'sanitizedviewsrc';
      const link = {
        'href': SafeUrl.createSafeUrlSecurityPrivateDoNotAccessOrElse(source),
        'target': '_new',
      };
      return SafeHtml.concat(
        preformatted(`Message: ${details.message}\nUrl: `),
        SafeHtml.create('a', link, file),
        preformatted(
          `\nLine: ${details.lineNumber}\n\nBrowser stack:\n${details.stack}-> [end]\n\n`,
        ),
        preformatted(`JS stack traversal:\n${debug.getStacktrace(from)}-> `),
      );
    } catch (failure) {
      return preformatted('Exception trying to expose exception! You win, we lose. ' + failure);
    }
  }

  /** `formatRecordAsHtml`, as a string. */
  override formatRecord(record: LogRecord | null): string {
    return record ? this.formatRecordAsHtml(record).getTypedStringValue() : '';
  }

  /** The record as markup. Null gives none. */
  override formatRecordAsHtml(record: LogRecord | null): SafeHtml {
    if (!record) return SafeHtml.EMPTY;
    const body = [preformatted(record.getMessage())];
    const exception = this.showExceptionText && record.getException();
    if (exception) body.push(SafeHtml.BR, HtmlFormatter.exposeExceptionAsHtml(exception));
    return SafeHtml.concat(
      preformatted(this.formatRecordHeading(record)),
      SafeHtml.create('span', {'class': classOf(record.getLevel()!)}, body),
      this.appendNewline ? SafeHtml.BR : '',
    );
  }
}
HtmlFormatter.prototype.showExceptionText = true;
