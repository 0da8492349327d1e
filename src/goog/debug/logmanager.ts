/**
 * @fileoverview How older programs find loggers. New code uses `goog.log`.
 * @provide goog.debug.LogManager
 */

import {Logger, ROOT_LOGGER_NAME} from './logger.js';

/**
 * Gives the logger with this name.
 * @deprecated Use `goog.log.getLogger`.
 */
export function getLogger(name: string): Logger {
  return Logger.getLogger(name);
}

/**
 * Gives the logger above all others.
 * @deprecated Use `goog.log.getRootLogger`.
 */
export function getRoot(): Logger {
  return Logger.getLogger(ROOT_LOGGER_NAME);
}

/**
 * Gives every logger, by name.
 * @deprecated Use `goog.log.getAllLoggers`.
 */
export function getLoggers(): {[name: string]: Logger} {
  return Logger.all_();
}

/**
 * Makes the root logger.
 * @deprecated It is made when it is first needed.
 */
export function initialize(): void {
  Logger.all_();
}

/**
 * Gives a function for `goog.debug.catchErrors` that logs to `logger`, or else to the root.
 * @deprecated Call `goog.log.error` from a function of your own.
 */
export function createFunctionForCatchErrors(logger?: Logger | null): (details: any) => void {
  return ({message, fileName, line}) =>
    (logger || Logger.getLogger(ROOT_LOGGER_NAME)).severe(
      `Error: ${message} (${fileName} @ Line: ${line})`,
    );
}
