/**
 * @fileoverview The shape of the tables of goog.i18n.DurationSymbols.
 * @provide goog.i18n.DurationSymbolTypes
 */

/** Plural forms, such as "one{# day}other{# days}", in each style. */
export type DurationSymbolsFormatStyles = {LONG?: string; SHORT: string; NARROW?: string};

/** The phrases of each unit. */
export type DurationSymbols = {
  YEAR: DurationSymbolsFormatStyles;
  MONTH: DurationSymbolsFormatStyles;
  WEEK: DurationSymbolsFormatStyles;
  DAY: DurationSymbolsFormatStyles;
  HOUR: DurationSymbolsFormatStyles;
  MINUTE: DurationSymbolsFormatStyles;
  SECOND: DurationSymbolsFormatStyles;
};
