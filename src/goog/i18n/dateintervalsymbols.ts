/**
 * @fileoverview The standard patterns of spans of time. The build adds the other locales, and chooses one by goog.LOCALE.
 * @provide goog.i18n.dateIntervalSymbols
 */

import type {DateIntervalPatternMap, DateIntervalSymbols} from './_table-types.js';
import {DateIntervalSymbols_en} from './data/_dateintervalsymbols-en.js';

export {DateIntervalSymbols_en};
export type {DateIntervalPatternMap, DateIntervalSymbols};

let current: DateIntervalSymbols = DateIntervalSymbols_en;

/** The current locale's table. */
export function getDateIntervalSymbols(): DateIntervalSymbols {
  return current;
}

/** Makes `table` the current one. */
export function setDateIntervalSymbols(table: DateIntervalSymbols): void {
  current = table;
}
