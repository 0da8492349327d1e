/** @fileoverview goog.LOCALE, as Intl takes it. */

import {LOCALE} from '../../base/base.js';
import {FormatWithLocaleDigits} from './nativelocaledigits.js';

export const intlLocale = (): string => LOCALE.replace(/_/g, '-') || 'en';

/** The numbering system that our own tables have for the locale, where engines disagree on it. */
export const intlDigits = (locale: string, ascii: boolean): string | undefined =>
  ascii ? 'latn' : FormatWithLocaleDigits[locale];

/** Options for Intl. Their keys are quoted, since the compiler's externs lack many. */
export type IntlOptions = {[key: string]: any};
