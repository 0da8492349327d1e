/** The tables about dates and times. */
import type {Locale} from './cldr.js';
import {IntervalFinder} from './intervals.js';
import type {Json} from './packages.js';
import {canonicalSkeleton, fill, LENGTHS, PatternFinder, textOf} from './skeletons.js';
import {mapValues, type Table} from './table.js';

const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

const SKELETONS = {
  YEAR_FULL: 'y',
  YEAR_FULL_WITH_ERA: 'Gy',
  YEAR_MONTH_ABBR: 'yMMM',
  YEAR_MONTH_FULL: 'yMMMM',
  YEAR_MONTH_SHORT: 'yMM',
  MONTH_DAY_ABBR: 'MMMd',
  MONTH_DAY_FULL: 'MMMMdd',
  MONTH_DAY_SHORT: 'Md',
  MONTH_DAY_MEDIUM: 'MMMMd',
  MONTH_DAY_YEAR_MEDIUM: 'yMMMd',
  WEEKDAY_MONTH_DAY_MEDIUM: 'MMMEEEd',
  WEEKDAY_MONTH_DAY_YEAR_MEDIUM: 'yMMMEEEd',
  DAY_ABBR: 'd',
};

export function dateTimeSymbols(locale: Locale): Table {
  const {months, days, quarters, eras, dayPeriods, dateFormats, timeFormats} = locale.calendar;
  const list = (names: Json) =>
    Object.keys(names)
      .filter((key) => !key.includes('-'))
      .map((key) => names[key]);
  const widths = (name: string, data: Json, prefixes: Record<string, string>) =>
    Object.entries(prefixes).flatMap(([prefix, width]) => [
      [prefix + name, list(data.format[width])],
      [`STANDALONE${prefix}${name}`, list(data['stand-alone'][width])],
    ]);
  const {weekData} = locale.cldr.supplemental('weekData');
  const week = (key: string): string => weekData[key][locale.region] ?? weekData[key]['001'];
  const firstDay = DAYS.indexOf(week('firstDay'));
  const finder = new PatternFinder(locale);
  const [zero] = locale.digits;
  return {
    ...(zero !== '0' && zero.length === 1 && {ZERODIGIT: zero.charCodeAt(0)}),
    ERAS: list(eras.eraAbbr),
    ERANAMES: list(eras.eraNames),
    ...Object.fromEntries([
      ...widths('MONTHS', months, {NARROW: 'narrow', '': 'wide', SHORT: 'abbreviated'}),
      ...widths('WEEKDAYS', days, {'': 'wide', SHORT: 'abbreviated', NARROW: 'narrow'}),
    ]),
    SHORTQUARTERS: list(quarters.format.abbreviated),
    QUARTERS: list(quarters.format.wide),
    AMPMS: [dayPeriods.format.wide.am, dayPeriods.format.wide.pm],
    DATEFORMATS: LENGTHS.map((length) => textOf(dateFormats[length])),
    TIMEFORMATS: LENGTHS.map((length) => textOf(timeFormats[length])),
    DATETIMEFORMATS: LENGTHS.map((length) => finder.glue(length)),
    FIRSTDAYOFWEEK: firstDay,
    WEEKENDRANGE: [DAYS.indexOf(week('weekendStart')), DAYS.indexOf(week('weekendEnd'))],
    FIRSTWEEKCUTOFFDAY: (firstDay + 7 - Number(week('minDays'))) % 7,
  };
}

export function dateTimePatterns(locale: Locale): Table {
  const finder = new PatternFinder(locale);
  const {timeData} = locale.cldr.supplemental('timeData');
  const {language, statedRegion: region = locale.region} = locale;
  const hour = (timeData[`${language}-${region}`] ?? timeData[region] ?? timeData['001'])
    ._preferred;
  const skeletons = {...SKELETONS, MONTH_DAY_TIME_ZONE_SHORT: `MMMd${hour}mzzzz`};
  return mapValues(skeletons, (skeleton) => finder.find(skeleton));
}

export function dateIntervalSymbols(locale: Locale): Table {
  const {calendar} = locale;
  const finder = new PatternFinder(locale);
  const intervals = new IntervalFinder(calendar, finder);
  const DATE = (length: string) => textOf(calendar.dateFormats[length]);
  const TIME = (length: string) => textOf(calendar.timeFormats[length]);
  const DATETIME = (length: string) => fill(finder.glue(length), TIME(length), DATE(length));
  const table: Table = {};
  for (const [kind, patternOf] of Object.entries({DATE, TIME, DATETIME})) {
    for (const length of LENGTHS) {
      const single = patternOf(length);
      table[`${length.toUpperCase()}_${kind}`] = intervals.find(canonicalSkeleton(single), single);
    }
  }
  return {...table, FALLBACK: intervals.fallback};
}

export function dateIntervalPatterns(locale: Locale): Table {
  const finder = new PatternFinder(locale);
  const intervals = new IntervalFinder(locale.calendar, finder);
  return mapValues({...SKELETONS, MONTH_DAY_MEDIUM: 'MMMd'}, (skeleton) =>
    intervals.find(skeleton, finder.find(skeleton)),
  );
}
