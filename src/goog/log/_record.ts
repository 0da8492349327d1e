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
  private level!: Level;
  private message!: string;
  private loggerName!: string;
  private millis!: number;
  private sequenceNumber!: number;
  private exception: unknown;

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
    this.level = level;
    this.message = message;
    this.loggerName = loggerName;
    this.millis = millis || now();
    this.sequenceNumber = sequenceNumber ?? nextSequenceNumber++;
    this.exception = undefined;
  }

  /** Gives a number that orders it among all records. */
  getSequenceNumber(): number {
    return this.sequenceNumber;
  }

  /** Gives its level. */
  getLevel(): Level {
    return this.level;
  }

  /** Sets its level. */
  setLevel(level: Level): void {
    this.level = level;
  }

  /** Gives its text. */
  getMessage(): string {
    return this.message;
  }

  /** Sets its text. */
  setMessage(message: string): void {
    this.message = message;
  }

  /** Gives the name of its logger. */
  getLoggerName(): string {
    return this.loggerName;
  }

  /** Sets the name of its logger. */
  setLoggerName(loggerName: string): void {
    this.loggerName = loggerName;
  }

  /** Gives its time, in milliseconds since the epoch. */
  getMillis(): number {
    return this.millis;
  }

  /** Sets its time, in milliseconds since the epoch. */
  setMillis(millis: number): void {
    this.millis = millis;
  }

  /** Gives the error that it is about. */
  getException(): unknown {
    return this.exception;
  }

  /** Sets the error that it is about. */
  setException(exception: unknown): void {
    this.exception = exception;
  }
}
