/**
 * @fileoverview Decides which formatters leave their work to Intl, from goog.FEATURESET_YEAR and goog.LOCALE.
 * @provide goog.i18n.LocaleFeature
 */

import {define, FEATURESET_YEAR, LOCALE} from '../../base/base.js';
import {SINCE_2019, SINCE_2022} from './_intl-support.js';

/** @define Whether to use our own tables even where Intl would do. */
export const ECMASCRIPT_INTL_OPT_OUT: boolean = define('goog.i18n.ECMASCRIPT_INTL_OPT_OUT', false);

// The compiler works out a search in a constant string, and so drops the path that is not taken.

/** Whether the main engines have had the locale since 2019. */
export const ECMASCRIPT_COMMON_LOCALES_2019: boolean =
  (' ' + SINCE_2019).indexOf(' ' + LOCALE + ' ') >= 0;

/** Whether the locale is one of `ECMASCRIPT_LISTFORMAT_LOCALES`. */
export const ECMASCRIPT_LISTFORMAT_COMMON_LOCALES_2022: boolean =
  (' ' + SINCE_2022).indexOf(' ' + LOCALE + ' ') >= 0;

/** The locales for which the main engines have had Intl.ListFormat since 2022. */
export const ECMASCRIPT_LISTFORMAT_LOCALES: string[] = SINCE_2022.slice(0, -1).split(' ');

/** Whether what Intl had in 2020 is used. */
export const USE_ECMASCRIPT_I18N_2020: boolean =
  !ECMASCRIPT_INTL_OPT_OUT && ECMASCRIPT_COMMON_LOCALES_2019 && FEATURESET_YEAR >= 2020;

/** Whether what Intl had in 2021 is used. */
export const USE_ECMASCRIPT_I18N_2021: boolean =
  !ECMASCRIPT_INTL_OPT_OUT && ECMASCRIPT_COMMON_LOCALES_2019 && FEATURESET_YEAR >= 2021;

/** Whether what Intl had in 2022 is used. */
export const USE_ECMASCRIPT_I18N_2022: boolean =
  !ECMASCRIPT_INTL_OPT_OUT && ECMASCRIPT_COMMON_LOCALES_2019 && FEATURESET_YEAR >= 2022;

/** For plural and ordinal rules. */
export const USE_ECMASCRIPT_I18N_PLURALRULES: boolean = USE_ECMASCRIPT_I18N_2020;

/** For the standard formats of DateTimeFormat. */
export const USE_ECMASCRIPT_I18N_DATETIMEF: boolean = USE_ECMASCRIPT_I18N_2021;

/** For RelativeDateTimeFormat. */
export const USE_ECMASCRIPT_I18N_RDTF: boolean = USE_ECMASCRIPT_I18N_2021;

/** NumberFormat does not read this: it has a static of the same name. */
export const USE_ECMASCRIPT_I18N_NUMFORMAT: boolean = USE_ECMASCRIPT_I18N_2021;

/** For ListFormat. */
export const USE_ECMASCRIPT_I18N_LISTFORMAT: boolean =
  !ECMASCRIPT_INTL_OPT_OUT && ECMASCRIPT_LISTFORMAT_COMMON_LOCALES_2022 && FEATURESET_YEAR >= 2022;

/** For the standard formats of DateIntervalFormat. */
export const USE_ECMASCRIPT_I18N_DATEINTERVALFORMAT: boolean = USE_ECMASCRIPT_I18N_LISTFORMAT;
