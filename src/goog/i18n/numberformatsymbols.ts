/**
 * @fileoverview The signs and the standard patterns of numbers. The build adds the other locales, and chooses one by goog.LOCALE.
 * @provide goog.i18n.NumberFormatSymbols = NumberFormatSymbols
 * @provide goog.i18n.NumberFormatSymbols_en
 * @provide goog.i18n.NumberFormatSymbols_u_nu_latn
 * @provide goog.i18n.setNumberFormatSymbols
 */

import type {Type} from './numberformatsymbolstype.js';
import {NumberFormatSymbols_en} from './data/_numberformatsymbols-en.js';

export {NumberFormatSymbols_en};

/** The current locale's table. Assign another, or in an ES module call the setter. */
export let NumberFormatSymbols: Type = NumberFormatSymbols_en;

/** The current locale's table for ASCII digits. */
export let NumberFormatSymbols_u_nu_latn: Type = NumberFormatSymbols_en;

/** Makes `table` the current one, with `forAsciiDigits` if it has digits of its own. */
export function setNumberFormatSymbols(table: Type, forAsciiDigits: Type = table): void {
  NumberFormatSymbols = table;
  NumberFormatSymbols_u_nu_latn = forAsciiDigits;
}
