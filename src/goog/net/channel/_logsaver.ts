/** @fileoverview Keeps the latest lines of the network's log, for a bug report. */

import {TextFormatter} from '../../debug/textformatter.js';
import * as log from '../../log/log.js';

const KEPT_LINES = 1000;

let lines: string[] = [];
let formatter: TextFormatter | null = null;
let isSaving = false;

/** The last 1,000 records of the logger `goog.net` and those under it. */
export class LogSaver {
  /** Tells whether records are being kept. */
  static isEnabled(): boolean {
    return isSaving;
  }

  /** Starts or stops keeping records. */
  static setEnabled(isOn: boolean): void {
    if (isOn === isSaving) return;
    isSaving = isOn;
    if (isOn) log.addHandler(log.getLogger('goog.net'), LogSaver.addLogRecord);
    else log.removeHandler(log.getLogger('goog.net'), LogSaver.addLogRecord);
  }

  /** Keeps one record. */
  static addLogRecord(record: log.LogRecord | null): void {
    formatter ??= new TextFormatter();
    if (lines.push(formatter.formatRecord(record)) > KEPT_LINES) lines.shift();
  }

  /** The records as text, oldest first. */
  static getBuffer(): string {
    return lines.join('');
  }

  /** Forgets the records. */
  static clearBuffer(): void {
    lines = [];
  }
}
