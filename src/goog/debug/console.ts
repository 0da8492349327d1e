/**
 * @fileoverview Sending log records to the browser's console.
 * @provide goog.debug.Console = Console
 */

import {global} from '../../base/base.js';
import * as log from '../log/log.js';
import {Level} from '../log/log.js';
import type {LogRecord} from '../log/log.js';
import {TextFormatter} from './textformatter.js';

function methodFor(level: Level | null): string {
  if (!level || level.value < Level.CONFIG.value) return 'debug';
  if (level.value < Level.WARNING.value) return 'log';
  return level.value < Level.SEVERE.value ? 'warn' : 'error';
}

/** Writes each record with the console method that suits its level. */
class LogConsole {
  /** The one that `autoInstall` made. */
  static instance: LogConsole | null = null;
  /** Where records go. Tests replace it under this name. */
  private static console_: any = global['console'];

  private readonly formatter: TextFormatter = new TextFormatter();
  private readonly muted: {[loggerName: string]: boolean} = Object.create(null);
  private readonly handler: (record: LogRecord) => void = this.addLogRecord.bind(this);
  private isCapturing = false;
  private backlog = '';

  constructor() {
    this.formatter.showAbsoluteTime = this.formatter.appendNewline = false;
  }

  /** Sends all records to `target`, which needs at least a `log` method. */
  static setConsole(target: object): void {
    LogConsole.console_ = target;
  }

  /** Makes `instance`, which captures at once if the page's URL contains `Debug=true`. */
  static autoInstall(): void {
    LogConsole.instance ||= new LogConsole();
    if (/Debug=true/.test(global.location?.href)) LogConsole.instance.setCapturing(true);
  }

  /** Shows in an alert what `instance` took while there was no console. */
  static show(): void {
    alert(LogConsole.instance!.backlog);
  }

  /** The formatter, whose switches can be changed. */
  getFormatter(): TextFormatter {
    return this.formatter;
  }

  /** Starts or stops taking the records of all loggers. */
  setCapturing(isCapturing: boolean): void {
    if (!isCapturing === !this.isCapturing) return;
    this.isCapturing = isCapturing;
    if (isCapturing) log.addHandler(log.getRootLogger(), this.handler);
    else log.removeHandler(log.getRootLogger(), this.handler);
  }

  /** Writes a record, unless its logger is filtered. */
  addLogRecord(record: LogRecord | null): void {
    if (this.muted[record!.getLoggerName()]) return;
    const text = this.formatter.formatRecord(record);
    const target = LogConsole.console_;
    if (!target) {
      this.backlog += text;
      return;
    }
    const method = methodFor(record!.getLevel());
    const exception = record!.getException();
    target[target[method] ? method : 'log'](text, exception === undefined ? '' : exception);
  }

  /** Ignores the logger with exactly this name. */
  addFilter(loggerName: string): void {
    this.muted[loggerName] = true;
  }

  /** Undoes `addFilter`. */
  removeFilter(loggerName: string): void {
    delete this.muted[loggerName];
  }
}

export {LogConsole as Console};
