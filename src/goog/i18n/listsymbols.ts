/**
 * @fileoverview The patterns that join lists. The build adds the other locales, and chooses one by goog.LOCALE.
 * @provide goog.i18n.ListFormatSymbols
 */

import type {ListFormatSymbols} from './_table-types.js';
import {ListFormatSymbols_en} from './data/_listsymbols-en.js';

export {ListFormatSymbols_en};
export type {ListFormatSymbols};

let current: ListFormatSymbols = ListFormatSymbols_en;

/** The current locale's table. */
export function getListFormatSymbols(): ListFormatSymbols {
  return current;
}

/** Makes `table` the current one. */
export function setListFormatSymbols(table: ListFormatSymbols): void {
  current = table;
}
