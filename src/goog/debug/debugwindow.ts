/**
 * @fileoverview Shows the log in a pop-up window. Cookies remember whether that is open, and where.
 * @provide goog.debug.DebugWindow = DebugWindow
 */

import {global, now} from '../../base/base.js';
import * as safe from '../dom/safe.js';
import {SafeHtml} from '../html/safehtml.js';
import {SafeStyleSheet} from '../html/safestylesheet.js';
import {Level, type LogRecord, type LogRecordHandler} from '../log/log.js';
import {Cookies} from '../net/cookies.js';
import {Const} from '../string/const.js';
import {CircularBuffer} from '../structs/circularbuffer.js';
import {capture, isAtEnd} from './_log-pane.js';
import type {Formatter} from './baseformatter.js';
import {HtmlFormatter} from './htmlformatter.js';

/** In milliseconds: a burst of records is written when it pauses, or when it has lasted too long. */
const PAUSE = 250;
const LONGEST_BURST = 750;
const PLACE_INTERVAL = 7500;

let hasToldOfBlocking = false;

const cookieName = (key: string, identifier: string): string =>
  (key + identifier).replace(/[\s;=]/g, '_');

const recall = (key: string, identifier: string): string =>
  decodeURIComponent(Cookies.getInstance().get(cookieName(key, identifier)) ?? '');

function remember(key: string, identifier: string, value: string): void {
  const options = {path: '/', maxAge: DebugWindow.COOKIE_TIME / 1000};
  Cookies.getInstance().set(cookieName(key, identifier), encodeURIComponent(value), options);
}

/** Keeps the latest records of every logger, and shows them in a window while it is enabled. */
export class DebugWindow {
  /** How many records a new instance keeps. */
  static MAX_SAVED: number = 500;
  /** How long the cookies last, in milliseconds. */
  static COOKIE_TIME: number = 30 * 86400000;

  /** Names the window and its cookies. */
  protected identifier: string;
  protected welcomeMessage!: string;
  protected win!: Window | null;
  /** What is still to be written to the window. */
  protected outputBuffer: SafeHtml[] = [];
  /** When the buffer was last written. */
  protected lastCall!: number;

  private readonly handler: LogRecordHandler;
  private readonly muted: Set<string> = new Set();
  private saved: CircularBuffer<SafeHtml> = new CircularBuffer(DebugWindow.MAX_SAVED);
  private formatter: Formatter;
  private enabled: boolean;
  private captures = false;
  private opensOnSevere = false;
  private isOpening = false;
  private writeTimer: number | undefined;

  /** `prefix` starts each line. */
  constructor(identifier?: string, prefix?: string) {
    this.identifier = identifier || '';
    this.formatter = new HtmlFormatter(prefix);
    this.handler = this.addLogRecord.bind(this);
    this.setCapturing(true);
    this.enabled = DebugWindow.isEnabled(this.identifier);
  }

  /** Tells whether the window of this name was enabled when last used. */
  static isEnabled(identifier: string): boolean {
    return recall('enabled', identifier) === '1';
  }

  /** Sets the text at the top of the next window. */
  setWelcomeMessage(message: string): void {
    this.welcomeMessage = message;
  }

  /** Opens the window, if it was enabled when last used. */
  init(): void {
    if (this.enabled) this.open();
  }

  /** Tells whether records go to the window, which opens again for one if it was closed. */
  isEnabled(): boolean {
    return this.enabled;
  }

  /** Opens the window and sends records to it, or stops sending them. */
  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
    if (enabled) this.open();
    remember('enabled', this.identifier, enabled ? '1' : '0');
  }

  /** Sets whether a record of level SEVERE or above enables the window. */
  setForceEnableOnSevere(opensOnSevere: boolean): void {
    this.opensOnSevere = opensOnSevere;
  }

  /** Tells whether it takes the loggers' records, as it does at first. */
  isCapturing(): boolean {
    return this.captures;
  }

  /** Starts or stops taking the loggers' records. */
  setCapturing(captures: boolean): void {
    if (captures !== this.captures) capture(this.handler, (this.captures = captures));
  }

  /** What turns a record into markup. */
  getFormatter(): Formatter {
    return this.formatter;
  }

  /** Replaces what turns a record into markup. */
  setFormatter(formatter: Formatter): void {
    this.formatter = formatter;
  }

  /** Adds a horizontal rule. */
  addSeparator(): void {
    this.add(SafeHtml.create('hr'));
  }

  /** Tells whether the window is open. */
  hasActiveWindow(): boolean {
    return this.win?.closed === false;
  }

  /** Forgets the records so far, and empties the window. */
  protected clear(): void {
    this.saved.clear();
    if (this.hasActiveWindow()) this.writeInitialDocument();
  }

  /** Keeps and shows `record`, unless its logger is filtered. */
  addLogRecord(record: LogRecord): void {
    if (this.muted.has(record.getLoggerName())) return;
    this.add(this.formatter.formatRecordAsHtml(record));
    if (this.opensOnSevere && record.getLevel().value >= Level.SEVERE.value) this.setEnabled(true);
  }

  /** Leaves out the records of the logger with this very name. */
  addFilter(loggerName: string): void {
    this.muted.add(loggerName);
  }

  /** Undoes `addFilter`. */
  removeFilter(loggerName: string): void {
    this.muted.delete(loggerName);
  }

  /** Clears the log, and keeps up to `size` records from now on. A size outside 1 to 49,999 is ignored. */
  resetBufferWithNewSize(size: number): void {
    if (!(size > 0 && size < 50000)) return;
    this.clear();
    this.saved = new CircularBuffer(size);
  }

  /** The window's style sheet. */
  getStyleRules(): SafeStyleSheet {
    const rules = Const.from(`
      * {font: 14px monospace}
      .dbg-sh {color: #000; background: #fd4; font-weight: bold} .dbg-sev {color: #f00}
      .dbg-w {color: #e92} .dbg-i {color: #666} .dbg-f {color: #999}
      .dbg-ev {color: #0a0} .dbg-m {color: #990}`);
    return SafeStyleSheet.fromConstant(rules);
  }

  /** Starts the window's document anew, with the records that are kept. */
  protected writeInitialDocument(): void {
    if (!this.hasActiveWindow()) return;
    this.win!.document.open();
    const rule = SafeHtml.create('hr');
    const heading = SafeHtml.create('div', {'class': 'dbg-ev', 'style': {'text-align': 'center'}}, [
      this.welcomeMessage,
      SafeHtml.BR,
      SafeHtml.create('small', {}, `Logger: ${this.identifier}`),
    ]);
    this.show(SafeHtml.concat(SafeHtml.createStyle(this.getStyleRules()), rule, heading, rule));
    this.writeSavedMessages();
  }

  /** Sends the records that are kept to the window. */
  protected writeSavedMessages(): void {
    for (const message of this.saved.getValues()) this.show(message);
  }

  /** Empties `outputBuffer` into the window, if that is open. */
  protected writeBufferToLog(): void {
    this.lastCall = now();
    if (!this.hasActiveWindow()) return;
    const page = this.win!.document;
    const follows = !!page.body && isAtEnd(page.body);
    safe.documentWrite(page, SafeHtml.concat(this.outputBuffer.splice(0)));
    if (follows) this.win!.scrollTo(0, page.body.scrollHeight);
  }

  private add(message: SafeHtml): void {
    // A window that opens shows what is kept, so this message is kept only afterwards.
    if (this.enabled) this.open();
    this.saved.add(message);
    if (this.enabled) this.show(message);
  }

  private show(message: SafeHtml): void {
    this.outputBuffer.push(message);
    global.clearTimeout(this.writeTimer);
    if (now() - this.lastCall > LONGEST_BURST) this.writeBufferToLog();
    else this.writeTimer = global.setTimeout(() => this.writeBufferToLog(), PAUSE);
  }

  private open(): void {
    // Opening may itself log.
    if (this.isOpening || this.hasActiveWindow()) return;
    const place = recall('dbg', this.identifier) || '0,0,800,500';
    const [left, top, width, height] = place.split(',').map(Number);
    const features = `left=${left},top=${top},width=${width},height=${height},resizable=yes,scrollbars=yes`;
    this.isOpening = true;
    this.win = safe.openInWindow('', window, this.identifier, features);
    if (!this.win && !hasToldOfBlocking) {
      hasToldOfBlocking = true;
      alert('Logger popup was blocked');
    }
    this.isOpening = false;
    if (!this.win) return;
    this.trackPlace(this.win);
    this.writeInitialDocument();
  }

  /** A window tells nobody when it is moved. */
  private trackPlace(view: Window): void {
    const timer = global.setInterval(() => {
      if (view.closed) return global.clearInterval(timer);
      const place = [view.screenX, view.screenY, view.outerWidth || 800, view.outerHeight || 500];
      remember('dbg', this.identifier, place.join());
    }, PLACE_INTERVAL);
  }
}

// On the prototype, where a subclass replaces them.
(DebugWindow.prototype as object as {welcomeMessage: string}).welcomeMessage = 'LOGGING';
(DebugWindow.prototype as object as {win: Window | null}).win = null;
(DebugWindow.prototype as object as {lastCall: number}).lastCall = 0;
