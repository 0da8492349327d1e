/**
 * @fileoverview The settings that the formatters of log records share.
 * @provide goog.debug.Formatter = Formatter
 */

import {abstractMethod} from '../../base/base.js';
import type {SafeHtml} from '../html/safehtml.js';
import type {LogRecord} from '../log/log.js';
import {RelativeTimeProvider} from './relativetimeprovider.js';

/** The base of the formatters. The switches have their defaults on the prototype, where subclasses change them. */
export class Formatter {
  /** Whether a line break ends each record. */
  appendNewline!: boolean;
  /** Whether to show the local date and time. */
  showAbsoluteTime!: boolean;
  /** Whether to show the seconds since the start time. */
  showRelativeTime!: boolean;
  /** Whether to show the logger's name. */
  showLoggerName!: boolean;
  /** Whether to show the record's exception. */
  showExceptionText!: boolean;
  /** Whether to show the level's name. */
  showSeverityLevel!: boolean;

  private readonly prefix: string;
  private startTime: RelativeTimeProvider | null = RelativeTimeProvider.getDefaultInstance();

  /** Each record starts with `prefix`. */
  constructor(prefix?: string) {
    this.prefix = prefix || '';
  }

  /** The record as a string. Subclasses implement this. */
  formatRecord(record: LogRecord | null): string {
    return abstractMethod();
  }

  /** The record as markup. Subclasses implement this. */
  formatRecordAsHtml(record: LogRecord | null): SafeHtml {
    return abstractMethod();
  }

  /** What relative times count from. By default all formatters share one. */
  getStartTimeProvider(): RelativeTimeProvider | null {
    return this.startTime;
  }

  /** Sets what relative times count from. */
  setStartTimeProvider(provider: RelativeTimeProvider | null): void {
    this.startTime = provider;
  }

  /** Makes relative times count from now. */
  resetRelativeTimeStart(): void {
    this.startTime!.reset();
  }

  /** What stands before the message: the prefix, and each field that is switched on. */
  protected formatRecordHeading(record: LogRecord): string {
    let heading = this.prefix + ' ';
    if (this.showAbsoluteTime) heading += `[${timestamp(new Date(record.getMillis()))}] `;
    if (this.showRelativeTime)
      heading += `[${seconds(record.getMillis() - this.startTime!.get())}s] `;
    if (this.showLoggerName) heading += `[${record.getLoggerName() ?? ''}] `;
    if (this.showSeverityLevel) heading += `[${record.getLevel()!.name}] `;
    return heading;
  }
}
Formatter.prototype.appendNewline = true;
Formatter.prototype.showAbsoluteTime = true;
Formatter.prototype.showRelativeTime = true;
Formatter.prototype.showLoggerName = true;
Formatter.prototype.showExceptionText = false;
Formatter.prototype.showSeverityLevel = false;

/** `yyMMdd HH:mm:ss.SS`. */
function timestamp(time: Date): string {
  const two = (field: number) => ('0' + field).slice(-2);
  const day = [time.getFullYear(), time.getMonth() + 1, time.getDate()].map(two).join('');
  const clock = [time.getHours(), time.getMinutes(), time.getSeconds()].map(two).join(':');
  return `${day} ${clock}.${two(Math.floor(time.getMilliseconds() / 10))}`;
}

/** Seconds to three places, in a column that fits three digits before the point. */
function seconds(milliseconds: number): string {
  const padding = milliseconds < 1e4 ? '  ' : milliseconds < 1e5 ? ' ' : '';
  return padding + (milliseconds / 1000).toFixed(3);
}
