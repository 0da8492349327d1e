/**
 * @fileoverview Shows the log in an element of the page.
 * @provide goog.debug.DivConsole = DivConsole
 */

import * as dom from '../dom/dom.js';
import {SafeStyleSheet} from '../html/safestylesheet.js';
import type {LogRecord, LogRecordHandler} from '../log/log.js';
import {Const} from '../string/const.js';
import * as style from '../style/style.js';
import {appendMessages, capture} from './_log-pane.js';
import type {Formatter} from './baseformatter.js';
import {HtmlFormatter} from './htmlformatter.js';

/** Appends records to an element, once `setCapturing` has turned it on. */
export class DivConsole {
  private readonly pane: Element;
  private readonly handler: LogRecordHandler;
  private formatter: Formatter = new HtmlFormatter();
  private captures = false;

  constructor(pane: Element) {
    this.pane = pane;
    this.handler = this.addLogRecord.bind(this);
    this.formatter.showAbsoluteTime = false;
    this.installStyles();
  }

  /** Gives the element the class `logdiv`, and its document the rules for that and for the records. */
  installStyles(): void {
    const rules = Const.from(`
      .logdiv {font: medium monospace; background: #fcfcfc; border: 1px solid #ccc}
      .logmsg {padding: 2px; border-bottom: 1px solid #ccc}
      .logsep {background: #8c8}
      .dbg-sh {color: #000; font-weight: bold} .dbg-sev {color: #f00} .dbg-w {color: #c40}
      .dbg-i {color: #444} .dbg-f {color: #999} .dbg-ev {color: #0a0} .dbg-m {color: #990}`);
    style.installSafeStyleSheet(SafeStyleSheet.fromConstant(rules), this.pane);
    this.pane.className += ' logdiv';
  }

  /** Starts or stops showing what any logger publishes. */
  setCapturing(captures: boolean): void {
    if (captures !== this.captures) capture(this.handler, (this.captures = captures));
  }

  /** Shows `record`, if there is one. */
  addLogRecord(record: LogRecord | null): void {
    if (record) appendMessages(this.pane, [this.formatter.formatRecordAsHtml(record)]);
  }

  /** What turns a record into markup. */
  getFormatter(): Formatter {
    return this.formatter;
  }

  /** Replaces what turns a record into markup. */
  setFormatter(formatter: HtmlFormatter): void {
    this.formatter = formatter;
  }

  /** Adds a coloured bar. */
  addSeparator(): void {
    this.pane.appendChild(dom.getDomHelper(this.pane).createDom('div', 'logmsg logsep'));
  }

  /** Empties the element. */
  clear(): void {
    this.pane.textContent = '';
  }
}
