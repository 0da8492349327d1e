/**
 * @fileoverview The loggers that `goog.log.getLogger` gives, with the methods that older programs call on them.
 * @provide goog.debug.Logger = Logger
 * @provide goog.debug.Logger.Level
 * @suppress {deprecated}
 */

import {assert} from '../asserts/asserts.js';
import {LogBuffer} from '../log/_buffer.js';
import {Level} from '../log/_level.js';
import type {Loggable, LogRecord, LogRecordHandler} from '../log/_record.js';
import {LOGGING_ENABLED} from './debug.js';

export {Level} from '../log/_level.js';

/** The name of the logger above all others. */
export const ROOT_LOGGER_NAME = '';

let registry: {[name: string]: Logger} | undefined;

/**
 * A named node in a tree: `a` is the parent of `a.b`. A record goes to the handlers of its logger and
 * of every ancestor.
 * @deprecated Use the functions of `goog.log`, which also work where logging is compiled out.
 */
export class Logger {
  private readonly name: string;
  private parent: Logger | null = null;
  private readonly children: {[lastName: string]: Logger} = Object.create(null);
  private level: Level | null = null;
  /** Replaced on removal, so that a handler may remove itself while a record is going round. */
  private handlers: LogRecordHandler[] = [];

  /** Makes a logger that is outside the tree. */
  constructor(name: string) {
    this.name = name;
  }

  /** @internal */
  static all_(): {[name: string]: Logger} {
    if (!registry) {
      registry = Object.create(null) as {[name: string]: Logger};
      registry[ROOT_LOGGER_NAME] = new Logger(ROOT_LOGGER_NAME);
      registry[ROOT_LOGGER_NAME].level = Level.CONFIG;
    }
    return registry;
  }

  /**
   * Gives the logger with this name, making it and its ancestors if need be.
   * @deprecated Use `goog.log.getLogger`.
   */
  static getLogger(name: string): Logger {
    const loggers = Logger.all_();
    let parent = loggers[ROOT_LOGGER_NAME];
    for (let end = 0; !loggers[name];) {
      end = `${name}.`.indexOf('.', end + 1);
      const path = name.slice(0, end);
      if (!loggers[path]) {
        loggers[path] = parent.children[path.slice(path.lastIndexOf('.') + 1)] = new Logger(path);
        loggers[path].parent = parent;
      }
      parent = loggers[path];
    }
    return loggers[name];
  }

  /** Gives its full, dotted name. */
  getName(): string {
    return this.name;
  }

  /**
   * Gives the logger above it, or null.
   * @deprecated Use `goog.log.getLogger`.
   */
  getParent(): Logger | null {
    return this.parent;
  }

  /**
   * Gives the loggers below it, by the last part of their names.
   * @deprecated Use `goog.log.getAllLoggers`.
   */
  getChildren(): {[lastName: string]: Logger} {
    return this.children;
  }

  /**
   * Gives its own level, or null if it inherits one.
   * @deprecated Use `goog.log.getLevel`.
   */
  getLevel(): Level | null {
    return this.level;
  }

  /**
   * Sets the lowest level that it logs. With null it inherits one.
   * @deprecated Use `goog.log.setLevel`.
   */
  setLevel(level: Level | null): void {
    this.level = level;
  }

  /**
   * Gives its own level, or else the nearest ancestor's.
   * @deprecated Use `goog.log.getEffectiveLevel`.
   */
  getEffectiveLevel(): Level {
    let level = this.level;
    for (let above = this.parent; above && !level; above = above.parent) level = above.level;
    assert(level, 'Root logger has no level set.');
    return level || Level.OFF;
  }

  /**
   * Tells whether a record of this level would be published.
   * @deprecated Use `goog.log.isLoggable`.
   */
  isLoggable(level: Level | null): boolean {
    return LOGGING_ENABLED && !!level && level.value >= this.getEffectiveLevel().value;
  }

  /**
   * Has `handler` get the records of this logger and those below it.
   * @deprecated Use `goog.log.addHandler`.
   */
  addHandler(handler: LogRecordHandler): void {
    this.handlers.push(handler);
  }

  /**
   * Undoes one `addHandler`, and tells whether there was one.
   * @deprecated Use `goog.log.removeHandler`.
   */
  removeHandler(handler: LogRecordHandler): boolean {
    const found = this.handlers.indexOf(handler);
    if (found < 0) return false;
    this.handlers = this.handlers.slice();
    this.handlers.splice(found, 1);
    return true;
  }

  /**
   * Makes a record in the shared buffer, without publishing it.
   * @deprecated Use `goog.log.getLogRecord`.
   */
  getLogRecord(level: Level | null, message: string, exception?: unknown): LogRecord {
    const record = LogBuffer.getInstance().addRecord(level || Level.OFF, message, this.name);
    record.setException(exception);
    return record;
  }

  /** @internal */
  publish_(record: LogRecord): void {
    const deliver = (handler: LogRecordHandler) => handler(record);
    this.handlers.forEach(deliver);
    for (let above = this.parent; above; above = above.parent) above.handlers.forEach(deliver);
  }

  /**
   * Publishes `record` if its level is loggable.
   * @deprecated Use `goog.log.publishLogRecord`.
   */
  logRecord(record: LogRecord): void {
    if (this.isLoggable(record.getLevel())) this.publish_(record);
  }

  /**
   * Publishes a message if `level` is loggable. Only then is a function called for its text.
   * @deprecated Use `goog.log.log`.
   */
  log(level: Level | null, message: Loggable, exception?: unknown): void {
    if (this.isLoggable(level))
      this.publish_(
        this.getLogRecord(level, typeof message === 'function' ? message() : message, exception),
      );
  }

  /**
   * Logs at `Level.SHOUT`.
   * @deprecated Use `goog.log.log`.
   */
  shout(message: Loggable, exception?: unknown): void {
    this.log(Level.SHOUT, message, exception);
  }

  /**
   * Logs at `Level.SEVERE`.
   * @deprecated Use `goog.log.error`.
   */
  severe(message: Loggable, exception?: unknown): void {
    this.log(Level.SEVERE, message, exception);
  }

  /**
   * Logs at `Level.WARNING`.
   * @deprecated Use `goog.log.warning`.
   */
  warning(message: Loggable, exception?: unknown): void {
    this.log(Level.WARNING, message, exception);
  }

  /**
   * Logs at `Level.INFO`.
   * @deprecated Use `goog.log.info`.
   */
  info(message: Loggable, exception?: unknown): void {
    this.log(Level.INFO, message, exception);
  }

  /**
   * Logs at `Level.CONFIG`.
   * @deprecated Use `goog.log.log`.
   */
  config(message: Loggable, exception?: unknown): void {
    this.log(Level.CONFIG, message, exception);
  }

  /**
   * Logs at `Level.FINE`.
   * @deprecated Use `goog.log.fine`.
   */
  fine(message: Loggable, exception?: unknown): void {
    this.log(Level.FINE, message, exception);
  }

  /**
   * Logs at `Level.FINER`.
   * @deprecated Use `goog.log.log`.
   */
  finer(message: Loggable, exception?: unknown): void {
    this.log(Level.FINER, message, exception);
  }

  /**
   * Logs at `Level.FINEST`.
   * @deprecated Use `goog.log.log`.
   */
  finest(message: Loggable, exception?: unknown): void {
    this.log(Level.FINEST, message, exception);
  }
}
