/**
 * @fileoverview Prints a span of time without repeating what its ends share: "Jan 10 – 20, 2024".
 * @provide goog.i18n.DateIntervalFormat = DateIntervalFormat
 */

import {isDateLike} from '../../base/base.js';
import * as asserts from '../asserts/asserts.js';
import {type DateLike, DateTime, Interval} from '../date/date.js';
import type {DateRange} from '../date/daterange.js';
import {intlLocale} from './_intl-locale.js';
import {standardOptions} from './_standard-pattern.js';
import {type WallClock, wallClockIn} from './_wall-clock.js';
import * as tables from './dateintervalsymbols.js';
import {DateTimeFormat, Format} from './datetimeformat.js';
import {DateTimeSymbols, type DateTimeSymbolsType} from './datetimesymbols.js';
import * as LocaleFeature from './localefeature.js';
import type {TimeZone} from './timezone.js';

type SpanPrinter = (start: DateLike, end: DateLike, zone: TimeZone | undefined) => string;

/** The fields in which two dates can differ, from the largest. */
const FIELDS = 'GyMdahms';

function fieldsOf(date: DateLike, zone?: TimeZone): number[] {
  const clock = zone ? wallClockIn(zone, date) : (date as WallClock);
  const year = clock.getFullYear();
  const hours = clock.getHours?.() ?? 0;
  return [
    +(year > 0),
    year,
    clock.getMonth(),
    clock.getDate(),
    +(hours > 11),
    hours,
    clock.getMinutes?.() ?? 0,
    clock.getSeconds?.() ?? 0,
  ];
}

/** The pattern with its quoted text blanked out. */
const unquoted = (pattern: string): string =>
  pattern.replace(/'[^']*'?/g, (quoted) => ' '.repeat(quoted.length));

/** Where the pattern of the second date starts, which is at the first field that comes again; or -1. */
function secondHalfOf(pattern: string): number {
  const letters = unquoted(pattern);
  for (let i = 1; i < letters.length; i++) {
    if (
      /[a-z]/i.test(letters[i]) &&
      letters[i] !== letters[i - 1] &&
      letters.indexOf(letters[i]) < i
    )
      return i;
  }
  return -1;
}

function standardPatterns(
  format: number,
  symbols: tables.DateIntervalSymbols,
): tables.DateIntervalPatternMap {
  const all = [
    symbols.FULL_DATE,
    symbols.LONG_DATE,
    symbols.MEDIUM_DATE,
    symbols.SHORT_DATE,
    symbols.FULL_TIME,
    symbols.LONG_TIME,
    symbols.MEDIUM_TIME,
    symbols.SHORT_TIME,
    symbols.FULL_DATETIME,
    symbols.LONG_DATETIME,
    symbols.MEDIUM_DATETIME,
    symbols.SHORT_DATETIME,
  ];
  return all[format] ?? symbols.MEDIUM_DATETIME;
}

/** Prints in the locale that is current now. */
function intlPrinter(format: number): SpanPrinter {
  const locale = intlLocale();
  const style = standardOptions(format < 12 ? format : Format.SHORT_DATETIME);
  const formatterIn = (zoneId: string | undefined): object =>
    new Intl.DateTimeFormat(locale, Object.assign({'timeZone': zoneId}, style));
  let last: {zoneId: string | undefined; formatter: object; isKnown: boolean} | undefined;
  return (start, end, zone) => {
    const zoneId = zone?.getTimeZoneId();
    if (!last || last.zoneId !== zoneId) {
      try {
        last = {zoneId, formatter: formatterIn(zoneId), isKnown: true};
      } catch {
        last = {zoneId, formatter: formatterIn('UTC'), isKnown: false};
      }
    }
    const formatter = last.formatter as {[key: string]: Function};
    if (last.isKnown) return formatter['formatRange'](start.valueOf(), end.valueOf());
    // A zone that Intl lacks is UTC with the clock moved, under another name.
    const moved = (date: DateLike) => date.getTime() - zone!.getOffset(date) * 60000;
    const parts: {[key: string]: string}[] = formatter['formatRangeToParts'](
      moved(start),
      moved(end),
    );
    return parts
      .map((part) =>
        part['type'] === 'timeZoneName'
          ? zone!.getShortName(part['source'] === 'endRange' ? end : start)
          : part['value'],
      )
      .join('');
  };
}

/**
 * Chooses a pattern by the largest field in which the ends differ.
 * @final
 */
export class DateIntervalFormat {
  private readonly patterns: tables.DateIntervalPatternMap;
  /** Joins two whole dates. Its order is also that of the halves of a pattern. */
  private readonly fallback: string;
  private readonly dateSymbols: DateTimeSymbolsType;
  /** By the field's place in FIELDS. The last is for equal ends. */
  private readonly printers: (SpanPrinter | undefined)[] = [];
  /** For a standard format that is left to Intl. */
  private readonly intl: SpanPrinter | undefined;

  /** Takes a `DateTimeFormat.Format`, or an entry of `dateIntervalPatterns`. The symbols are by default the current locale's. */
  constructor(
    pattern: number | tables.DateIntervalPatternMap,
    symbols?: tables.DateIntervalSymbols,
    dateSymbols?: DateTimeSymbolsType,
  ) {
    asserts.assert(pattern !== undefined, 'Pattern must be defined.');
    if (LocaleFeature.USE_ECMASCRIPT_I18N_DATEINTERVALFORMAT && typeof pattern === 'number')
      this.intl = intlPrinter(pattern);
    const table = symbols || tables.getDateIntervalSymbols();
    this.patterns = typeof pattern === 'number' ? standardPatterns(pattern, table) : pattern;
    this.dateSymbols = dateSymbols || DateTimeSymbols;
    this.fallback = table.FALLBACK || '{0} – {1}';
    if (!this.fallback.includes('{0}') || !this.fallback.includes('{1}')) {
      throw new Error('Malformed fallback interval pattern');
    }
  }

  /** Prints the span from `start` to a date, or of an interval's length, as it is in `zone`. */
  format(start: DateLike, end: DateLike | Interval, zone?: TimeZone): string {
    asserts.assert(start, 'The startDate parameter should be defined and not-null.');
    asserts.assert(end, 'The endDate parameter should be defined and not-null.');
    let last = end as DateLike;
    if (!isDateLike(end)) {
      last = new DateTime(start);
      last.add(
        asserts.assertInstanceof(
          end,
          Interval,
          'endDate parameter should be a goog.date.DateLike or goog.date.Interval',
        ),
      );
    }
    if (LocaleFeature.USE_ECMASCRIPT_I18N_DATEINTERVALFORMAT && this.intl)
      return this.intl(start, last, zone);
    const from = fieldsOf(start, zone);
    const to = fieldsOf(last, zone);
    let field = 0;
    while (field < FIELDS.length && from[field] === to[field]) field++;
    return (this.printers[field] ??= this.printerFor(field))(start, last, zone);
  }

  /** Prints a range of days. */
  formatRange(range: DateRange, zone?: TimeZone): string {
    asserts.assert(range, 'The dateRange parameter should be defined and non-null.');
    const start = range.getStartDate();
    const end = range.getEndDate();
    if (!start || !end)
      throw new Error(
        `The dateRange's ${start ? 'end' : 'start'}Date should be defined and non-null.`,
      );
    return this.format(start, end, zone);
  }

  private printerFor(field: number): SpanPrinter {
    const key = Object.keys(this.patterns).find(
      (letters) => field < FIELDS.length && letters.includes(FIELDS[field]),
    );
    const pattern = this.patterns[key ?? '_'];
    const split = secondHalfOf(pattern);
    const first = new DateTimeFormat(
      split < 0 ? pattern : pattern.slice(0, split),
      this.dateSymbols,
    );
    if (split >= 0) {
      const second = new DateTimeFormat(pattern.slice(split), this.dateSymbols);
      return this.fallback.indexOf('{0}') < this.fallback.indexOf('{1}')
        ? (start, end, zone) => first.format(start, zone) + second.format(end, zone)
        : (start, end, zone) => first.format(end, zone) + second.format(start, zone);
    }
    // One date is enough if the pattern shows nothing as small as the difference.
    const shown = unquoted(pattern).replace(/[HkK]/g, 'h').replace(/L/g, 'M');
    if (
      !FIELDS.slice(field)
        .split('')
        .some((letter) => shown.includes(letter))
    ) {
      return (start, end, zone) => first.format(start, zone);
    }
    return (start, end, zone) =>
      this.fallback.replace(/\{([01])\}/g, (all, index) =>
        first.format(index === '0' ? start : end, zone),
      );
  }
}
