/**
 * @fileoverview The names of months and days, and the standard patterns of dates. The build adds the other locales, and chooses one by goog.LOCALE.
 * @provide goog.i18n.DateTimeSymbols = DateTimeSymbols
 * @provide goog.i18n.DateTimeSymbols_en
 * @provide goog.i18n.DateTimeSymbolsType
 * @provide goog.i18n.setDateTimeSymbols
 */

import type {DateTimeSymbolsType} from './_table-types.js';
import {DateTimeSymbols_en} from './data/_datetimesymbols-en.js';

export {DateTimeSymbols_en};
export type {DateTimeSymbolsType};

/** The current locale's table. Assign another, or in an ES module call the setter. */
export let DateTimeSymbols: DateTimeSymbolsType = DateTimeSymbols_en;

/** Makes `table` the current one. */
export function setDateTimeSymbols(table: DateTimeSymbolsType): void {
  DateTimeSymbols = table;
}
