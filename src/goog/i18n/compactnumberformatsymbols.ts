/**
 * @fileoverview The units that shorten large numbers. The build adds the other locales, and chooses one by goog.LOCALE.
 * @provide goog.i18n.CompactNumberFormatSymbols = CompactNumberFormatSymbols
 * @provide goog.i18n.CompactNumberFormatSymbols_en
 * @provide goog.i18n.setCompactNumberFormatSymbols
 */

import type {CompactSymbols} from './_table-types.js';
import {CompactNumberFormatSymbols_en} from './data/_compactnumberformatsymbols-en.js';

export {CompactNumberFormatSymbols_en};

/** The current locale's table. Assign another, or in an ES module call the setter. */
export let CompactNumberFormatSymbols: CompactSymbols = CompactNumberFormatSymbols_en;

/** Makes `table` the current one. */
export function setCompactNumberFormatSymbols(table: CompactSymbols): void {
  CompactNumberFormatSymbols = table;
}
