/**
 * @fileoverview Logging that compiles away. Where it is off, `getLogger` gives null, which every function here accepts.
 * @provide goog.log
 * @provide goog.log.Level
 * @provide goog.log.LogBuffer
 * @provide goog.log.LogRecord
 * @provide goog.log.Logger
 * @suppress {deprecated} The loggers do the work, through the methods that older programs call.
 */

import {define} from '../../base/base.js';
import {LOGGING_ENABLED} from '../debug/debug.js';
import {Logger as DebugLogger} from '../debug/logger.js';
import {Level} from './_level.js';
import type {Logger} from './_logger.js';
import type {Loggable, LogRecord, LogRecordHandler} from './_record.js';

export {LogBuffer} from './_buffer.js';
export {Level} from './_level.js';
export {Logger} from './_logger.js';
export {LogRecord} from './_record.js';
export type {Loggable, LogRecordHandler} from './_record.js';

/** @define Whether logging is compiled in. */
export const ENABLED: boolean = define('goog.log.ENABLED', LOGGING_ENABLED);

/** The name of the logger above all others. */
export const ROOT_LOGGER_NAME = '';

const nodeOf = (logger: Logger): DebugLogger =>
  logger instanceof DebugLogger ? logger : DebugLogger.getLogger(logger.getName());

/** Gives the logger with this dotted name, and sets its level if one is given. */
export function getLogger(name: string, level?: Level | null): DebugLogger | null {
  if (!ENABLED) return null;
  const logger = DebugLogger.getLogger(name);
  if (level !== undefined) logger.setLevel(level);
  return logger;
}

/** Gives the logger above all others. */
export function getRootLogger(): DebugLogger | null {
  return getLogger(ROOT_LOGGER_NAME);
}

/** Gives every logger that has been asked for, and their ancestors. */
export function getAllLoggers(): Logger[] {
  return ENABLED ? Object.keys(DebugLogger.all_()).map((name) => DebugLogger.getLogger(name)) : [];
}

/** Has `handler` get the records of `logger` and of those below it. */
export function addHandler(logger: Logger | null, handler: LogRecordHandler): void {
  if (ENABLED && logger) nodeOf(logger).addHandler(handler);
}

/** Undoes one `addHandler`, and tells whether there was one. */
export function removeHandler(logger: Logger | null, handler: LogRecordHandler): boolean {
  return ENABLED && !!logger && nodeOf(logger).removeHandler(handler);
}

/** Sets the lowest level that `logger` publishes. With null it inherits one. */
export function setLevel(logger: Logger | null, level: Level | null): void {
  if (ENABLED && logger) nodeOf(logger).setLevel(level);
}

/** Gives the logger's own level, or null if it inherits one. */
export function getLevel(logger: Logger | null): Level | null {
  return ENABLED && logger ? nodeOf(logger).getLevel() : null;
}

/** Gives the logger's own level, or else the nearest ancestor's. */
export function getEffectiveLevel(logger: Logger | null): Level {
  return ENABLED && logger ? nodeOf(logger).getEffectiveLevel() : Level.OFF;
}

/** Tells whether `logger` would publish a record of this level. */
export function isLoggable(logger: Logger | null, level: Level | null): boolean {
  return ENABLED && !!logger && !!level && level.value >= getEffectiveLevel(logger).value;
}

/** Makes a record in the shared buffer, without publishing it. */
export function getLogRecord(
  logger: Logger | null,
  level: Level | null,
  message: string,
  exception?: unknown,
): LogRecord {
  return nodeOf(logger as Logger).getLogRecord(level, message, exception);
}

/** Publishes `record` if its level is loggable. */
export function publishLogRecord(logger: Logger | null, record: LogRecord): void {
  if (ENABLED && logger && isLoggable(logger, record.getLevel())) nodeOf(logger).publish_(record);
}

/** Publishes a message if `level` is loggable. Only then is a function called for its text. */
export function log(
  logger: Logger | null,
  level: Level | null,
  message: Loggable,
  exception?: unknown,
): void {
  if (ENABLED && logger && isLoggable(logger, level)) {
    const text = typeof message === 'function' ? message() : message;
    nodeOf(logger).publish_(getLogRecord(logger, level, text, exception));
  }
}

/** Logs at `Level.SEVERE`. */
export function error(logger: Logger | null, message: Loggable, exception?: unknown): void {
  if (ENABLED) log(logger, Level.SEVERE, message, exception);
}

/** Logs at `Level.WARNING`. */
export function warning(logger: Logger | null, message: Loggable, exception?: unknown): void {
  if (ENABLED) log(logger, Level.WARNING, message, exception);
}

/** Logs at `Level.INFO`. */
export function info(logger: Logger | null, message: Loggable, exception?: unknown): void {
  if (ENABLED) log(logger, Level.INFO, message, exception);
}

/** Logs at `Level.FINE`. */
export function fine(logger: Logger | null, message: Loggable, exception?: unknown): void {
  if (ENABLED) log(logger, Level.FINE, message, exception);
}
