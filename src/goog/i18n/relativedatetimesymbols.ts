/**
 * @fileoverview The phrases for distances in time. The build adds the other locales, and chooses one by goog.LOCALE.
 * @provide goog.i18n.relativeDateTimeSymbols
 */

import type {
  RelativeDateTimeDirectionMap,
  RelativeDateTimeFormatStyles,
  RelativeDateTimeSymbols,
  StyleElement,
} from './_table-types.js';
import {RelativeDateTimeSymbols_en} from './data/_relativedatetimesymbols-en.js';

export {RelativeDateTimeSymbols_en};
export type {
  RelativeDateTimeDirectionMap,
  RelativeDateTimeFormatStyles,
  RelativeDateTimeSymbols,
  StyleElement,
};

let current: RelativeDateTimeSymbols = RelativeDateTimeSymbols_en;

/** The current locale's table. */
export function getRelativeDateTimeSymbols(): RelativeDateTimeSymbols {
  return current;
}

/** Makes `table` the current one. */
export function setRelativeDateTimeSymbols(table: RelativeDateTimeSymbols): void {
  current = table;
}
