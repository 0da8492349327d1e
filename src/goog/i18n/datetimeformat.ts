/**
 * @fileoverview Prints dates and times by a pattern of UTS 35, such as "EEE d MMM y, HH:mm".
 * @provide goog.i18n.DateTimeFormat = DateTimeFormat
 * @provide goog.i18n.DateTimeFormat.Format
 */

import * as asserts from '../asserts/asserts.js';
import type {DateLike} from '../date/date.js';
import {UtcDateTime} from '../date/utcdatetime.js';
import {
  type FieldPrinter,
  localize,
  printerOf,
  useAsciiDigits,
  usesAsciiDigits,
} from './_field-printers.js';
import {intlDigits, type IntlOptions, intlLocale} from './_intl-locale.js';
import {standardOptions, standardPattern} from './_standard-pattern.js';
import {type WallClock, wallClockIn} from './_wall-clock.js';
import {DateTimeSymbols, type DateTimeSymbolsType} from './datetimesymbols.js';
import * as LocaleFeature from './localefeature.js';
import type {TimeZone} from './timezone.js';

/** The patterns that every locale has. */
export enum Format {
  FULL_DATE,
  LONG_DATE,
  MEDIUM_DATE,
  SHORT_DATE,
  FULL_TIME,
  LONG_TIME,
  MEDIUM_TIME,
  SHORT_TIME,
  FULL_DATETIME,
  LONG_DATETIME,
  MEDIUM_DATETIME,
  SHORT_DATETIME,
  /** The full date without its year. */
  WEEKDAY_MONTH_DAY_FULL,
}

/** Quoted text, a run of one field's letter, or any other character. */
const TOKEN = /'((?:[^']|'')*)'?|([GyYQMLwdEcabBhKHkmsSzZvV])\2*|[^]/g;

function patternOf(format: number, symbols: DateTimeSymbolsType): string {
  return format === Format.WEEKDAY_MONTH_DAY_FULL
    ? symbols.DATEFORMATS[0].replace(/[^EMd]*y[^EMd]*/, '')
    : standardPattern(format, symbols);
}

function intlFormatter(
  format: number,
  locale: string,
  zoneId: string | undefined,
): Intl.DateTimeFormat {
  const fields: IntlOptions =
    format === Format.WEEKDAY_MONTH_DAY_FULL
      ? {'weekday': 'long', 'month': 'long', 'day': 'numeric'}
      : standardOptions(format < 12 ? format : Format.SHORT_DATE);
  const options: IntlOptions = {
    'calendar': 'gregory',
    'numberingSystem': intlDigits(locale, usesAsciiDigits()),
    'timeZone': zoneId,
  };
  return new Intl.DateTimeFormat(locale, Object.assign(options, fields));
}

/**
 * A compiled pattern. docs/i18n.md lists the letters.
 * @final
 */
export class DateTimeFormat {
  private readonly printers: FieldPrinter[] = [];
  /** The text before each field, and after the last. */
  private readonly texts: string[] = [''];
  private needsTime = false;
  private readonly isDateOnly: boolean;
  /** The standard format, if it is left to Intl. */
  private readonly intlFormat: number | undefined;
  /** The locale that was current when it was made. */
  private readonly intlLocale!: string;
  private intl?: {key: string; formatter: Intl.DateTimeFormat};

  /**
   * Takes a pattern or a `Format`, and by default the symbols of the current locale.
   * @param isDateOnly Refuses a pattern with a time or a zone. A compiled program that always does
   *   goes without the code for those.
   * @closure param {?=} symbols
   */
  constructor(pattern: string | number, symbols?: DateTimeSymbolsType, isDateOnly?: boolean) {
    asserts.assert(pattern !== undefined, 'Pattern must be defined');
    if (LocaleFeature.USE_ECMASCRIPT_I18N_DATETIMEF && typeof pattern === 'number') {
      this.intlFormat = pattern;
      this.intlLocale = intlLocale();
    }
    this.isDateOnly = !!isDateOnly;
    const table = symbols || DateTimeSymbols;
    asserts.assert(table, 'goog.i18n.DateTimeSymbols or explicit symbols must be defined');
    let source = (typeof pattern === 'number' ? patternOf(pattern, table) : pattern) || '';
    // Right-to-left marks would reorder ASCII digits.
    if (usesAsciiDigits()) source = source.replace(/\u200f/g, '');
    // A pattern that was refused has left the search half done.
    TOKEN.lastIndex = 0;
    for (let token; (token = TOKEN.exec(source));) {
      const letter = token[2];
      if (letter) {
        this.printers.push(printerOf(letter, token[0].length, table, isDateOnly));
        this.texts.push('');
        this.needsTime ||= /[abBhKHkmsS]/.test(letter);
      } else {
        const quoted = token[1]?.replace(/''/g, "'");
        this.texts[this.printers.length] += token[0] === "''" ? "'" : (quoted ?? token[0]);
      }
    }
  }

  /** Sets whether all formatters print ASCII digits in place of the locale's. */
  static setEnforceAsciiDigits(enforce: boolean): void {
    useAsciiDigits(enforce);
  }

  /** Tells whether all formatters print ASCII digits. */
  static isEnforceAsciiDigits(): boolean {
    return usesAsciiDigits();
  }

  /**
   * The text with its ASCII digits replaced by the locale's.
   * @closure param {?=} symbols
   */
  static localizeNumbers(text: number | string, symbols?: DateTimeSymbolsType): string {
    return localize(String(text), symbols || DateTimeSymbols);
  }

  /** Prints a date as it is in `zone`, by default the date's own. */
  format(date: DateLike | null | undefined, zone?: TimeZone | null): string {
    if (!date) throw new Error('The date to format must be non-null.');
    if (LocaleFeature.USE_ECMASCRIPT_I18N_DATETIMEF && this.intlFormat !== undefined) {
      const text = this.formatWithIntl(this.intlFormat, date, zone);
      if (text) return text;
    }
    asserts.assert(!zone || !this.isDateOnly, 'This formatter takes no zone.');
    const clock = zone && !this.isDateOnly ? wallClockIn(zone, date) : (date as WallClock);
    if (this.needsTime && !clock.getHours) {
      throw new Error(
        'The date to format has no time (probably a goog.date.Date). ' +
          'Use Date or goog.date.DateTime, or use a pattern without time fields.',
      );
    }
    const printers = this.printers;
    const texts = this.texts;
    let text = texts[0];
    for (let i = 0; i < printers.length; i++)
      text += (printers[i](clock, date, zone) ?? '') + texts[i + 1];
    return text;
  }

  /** Undefined if Intl does not know the zone or the locale. */
  private formatWithIntl(
    format: number,
    date: DateLike,
    zone?: TimeZone | null,
  ): string | undefined {
    const zoneId = zone?.getTimeZoneId() ?? (date instanceof UtcDateTime ? 'UTC' : undefined);
    const key = `${zoneId} ${usesAsciiDigits()}`;
    try {
      if (this.intl?.key !== key)
        this.intl = {key, formatter: intlFormatter(format, this.intlLocale, zoneId)};
    } catch {
      return undefined;
    }
    return this.intl.formatter.format(date.valueOf());
  }
}
