/** @fileoverview Keeps the latest log records, for a console that opens later. */

import {define} from '../../base/base.js';
import type {Level} from './_level.js';
import {LogRecord, type LogRecordHandler} from './_record.js';

/** @define How many records the shared buffer keeps. */
const SHARED_CAPACITY: number = define('goog.debug.LogBuffer.CAPACITY', 0);

/** A ring of records. When it is full, the oldest is used again. */
export class LogBuffer {
  /** How many records a buffer keeps by default. */
  static readonly CAPACITY: number = SHARED_CAPACITY;
  private static instance_: LogBuffer | undefined = undefined;

  private readonly capacity: number;
  private records: LogRecord[] = [];
  private oldest = 0;

  constructor(capacity?: number) {
    this.capacity = typeof capacity === 'number' ? capacity : LogBuffer.CAPACITY;
  }

  /** Gives the buffer that loggers write to. */
  static getInstance(): LogBuffer {
    return (LogBuffer.instance_ ??= new LogBuffer());
  }

  /** Tells whether the buffer that loggers write to keeps anything. */
  static isBufferingEnabled(): boolean {
    return LogBuffer.getInstance().isBufferingEnabled();
  }

  /** Tells whether it keeps anything. */
  isBufferingEnabled(): boolean {
    return this.capacity > 0;
  }

  /** Tells whether the next record will take the place of an old one. */
  isFull(): boolean {
    return this.isBufferingEnabled() && this.records.length >= this.capacity;
  }

  /** Makes a record, and keeps it if it can. */
  addRecord(level: Level, message: string, loggerName: string): LogRecord {
    let record;
    if (this.isFull()) {
      record = this.records[this.oldest];
      record.reset(level, message, loggerName);
      this.oldest = (this.oldest + 1) % this.capacity;
    } else {
      record = new LogRecord(level, message, loggerName);
      if (this.isBufferingEnabled()) this.records.push(record);
    }
    return record;
  }

  /** Calls `visit` with each record, oldest first. */
  forEachRecord(visit: LogRecordHandler): void {
    const inOrder = this.records.slice(this.oldest).concat(this.records.slice(0, this.oldest));
    inOrder.forEach((record) => visit(record));
  }

  /** Forgets every record. */
  clear(): void {
    this.records = [];
    this.oldest = 0;
  }
}
