/** @fileoverview All that the functions of `goog.log` ask of a logger. */

import {Level} from './_level.js';

/**
 * Stands for the logger with its name. It is written as a class only so that it can hold `Level`.
 * @closure record
 */
export class Logger {
  /**
   * The old name of `goog.log.Level`.
   * @closure const
   */
  static readonly Level = Level;

  /** Gives the full, dotted name. */
  getName(): string;
  /** @closure return {string} */
  getName(): any {}
}
