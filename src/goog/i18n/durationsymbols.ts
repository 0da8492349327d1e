/**
 * @fileoverview The phrases for lengths of time. The build adds the other locales, and chooses one by goog.LOCALE.
 * @provide goog.i18n.DurationSymbols
 */

import type {DurationSymbols} from './durationsymboltypes.js';
import {DurationSymbols_en} from './data/_durationsymbols-en.js';

export {DurationSymbols_en};

let current: DurationSymbols = DurationSymbols_en;

/** The current locale's table. */
export function getDurationSymbols(): DurationSymbols {
  return current;
}

/** Makes `table` the current one. */
export function setDurationSymbols(table: DurationSymbols): void {
  current = table;
}
