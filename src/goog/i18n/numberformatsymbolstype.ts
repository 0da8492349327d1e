/**
 * @fileoverview The shape of goog.i18n.NumberFormatSymbols.
 * @provide goog.i18n.NumberFormatSymbolsType
 */

/** What NumberFormat needs of a locale. */
export interface Type {
  DECIMAL_SEP: string;
  GROUP_SEP: string;
  PERCENT: string;
  ZERO_DIGIT: string;
  PLUS_SIGN: string;
  MINUS_SIGN: string;
  EXP_SYMBOL: string;
  PERMILL: string;
  INFINITY: string;
  NAN: string;
  DECIMAL_PATTERN: string;
  SCIENTIFIC_PATTERN: string;
  PERCENT_PATTERN: string;
  CURRENCY_PATTERN: string;
  DEF_CURRENCY_CODE: string;
}
