/**
 * @fileoverview Patterns of spans for parts of a date, such as a month and a day. The build adds the other locales, and chooses one by goog.LOCALE.
 * @provide goog.i18n.dateIntervalPatterns
 */

import type {DateIntervalPatterns} from './_table-types.js';
import {DateIntervalPatterns_en} from './data/_dateintervalpatterns-en.js';

export {DateIntervalPatterns_en};
export type {DateIntervalPatterns};

let current: DateIntervalPatterns = DateIntervalPatterns_en;

/** The current locale's table. */
export function getDateIntervalPatterns(): DateIntervalPatterns {
  return current;
}

/** Makes `table` the current one. */
export function setDateIntervalPatterns(table: DateIntervalPatterns): void {
  current = table;
}
