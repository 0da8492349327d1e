/**
 * @fileoverview The digits that the formatters ask Intl for.
 * @provide goog.i18n.NativeLocaleDigits
 */

/** Numbering systems, by locale. */
export type LocaleScriptMap = {[key: string]: string};

/** The locales whose digits are not left to the engine. */
export const FormatWithLocaleDigits: LocaleScriptMap = {
  'ar': 'latn',
  'ar-EG': 'arab',
  'bn': 'beng',
  'fa': 'arabext',
  'mr': 'deva',
  'my': 'mymr',
  'ne': 'deva',
};
