/** @fileoverview One logged message. */

import {now} from '../../base/base.js';
import {Level} from './_level.js';

/** A message, or a function that makes one only if it is needed. */
export type Loggable = string | (() => string);

/** Receives published records. It must copy what it keeps, since a buffer uses records again. */
export type LogRecordHandler = (record: LogRecord) => any;

let nextSequenceNumber = 0;

/** A message with its level, logger and time. */
export class LogRecord {
  // glogi and figwheel read these fields.
  private level_!: Level;
  private msg_!: string;
  private loggerName_!: string;
  private time_!: number;
  private sequenceNumber_!: number;
  private exception_: unknown;

  /** By default `millis` is the present, and `sequenceNumber` the next one. */
  constructor(
    level: Level | null,
    message: string,
    loggerName: string,
    millis?: number,
    sequenceNumber?: number,
  ) {
    this.reset(level || Level.OFF, message, loggerName, millis, sequenceNumber);
  }

  /** Makes this a new record, with no exception. */
  reset(
    level: Level,
    message: string,
    loggerName: string,
    millis?: number,
    sequenceNumber?: number,
  ): void {
    this.level_ = level;
    this.msg_ = message;
    this.loggerName_ = loggerName;
    this.time_ = millis || now();
    this.sequenceNumber_ = sequenceNumber ?? nextSequenceNumber++;
    this.exception_ = undefined;
  }

  /** Gives a number that orders it among all records. */
  getSequenceNumber(): number {
    return this.sequenceNumber_;
  }

  /** Gives its level. */
  getLevel(): Level {
    return this.level_;
  }

  /** Sets its level. */
  setLevel(level: Level): void {
    this.level_ = level;
  }

  /** Gives its text. */
  getMessage(): string {
    return this.msg_;
  }

  /** Sets its text. */
  setMessage(message: string): void {
    this.msg_ = message;
  }

  /** Gives the name of its logger. */
  getLoggerName(): string {
    return this.loggerName_;
  }

  /** Sets the name of its logger. */
  setLoggerName(loggerName: string): void {
    this.loggerName_ = loggerName;
  }

  /** Gives its time, in milliseconds since the epoch. */
  getMillis(): number {
    return this.time_;
  }

  /** Sets its time, in milliseconds since the epoch. */
  setMillis(millis: number): void {
    this.time_ = millis;
  }

  /** Gives the error that it is about. */
  getException(): unknown {
    return this.exception_;
  }

  /** Sets the error that it is about. */
  setException(exception: unknown): void {
    this.exception_ = exception;
  }
}
