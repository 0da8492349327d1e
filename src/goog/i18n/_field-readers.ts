/** @fileoverview What each letter of a date pattern reads. */

import {type DateReader, type Name, namesOf} from './_date-reader.js';
import type {ParsedDate} from './_parsed-date.js';
import type {DateTimeSymbolsType} from './datetimesymbols.js';
import * as DayPeriods from './dayperiodsymbols.js';

/** Reads one field, of at most `digits` digits unless that is 0, and tells whether parsing may go on. */
export type FieldReader = (reader: DateReader, into: ParsedDate, digits: number) => boolean;

export const isNumeric = (letter: string, count: number): boolean =>
  'ydDhHkKmsS'.includes(letter) || ('ML'.includes(letter) && count < 3);

/** A field that a text may leave out, unless it is predictive. */
function optionalNumber(
  count: number,
  store: (into: ParsedDate, value: number) => void,
): FieldReader {
  return (reader, into, digits) => {
    const start = reader.position;
    const value = reader.natural(digits);
    if (value === undefined) return !reader.predictive;
    // A predictive "12:3" means 12:30.
    const missing = reader.predictive ? count - (reader.position - start) : 0;
    store(into, missing > 0 ? value * 10 ** missing : value);
    return missing <= 0 || reader.atEnd();
  };
}

/** The longest name of `lists` wins, and those of `lastResort` count only if there is none. */
function named(
  lists: string[][],
  store: (into: ParsedDate, value: number) => void,
  lastResort: string[] = [],
): FieldReader {
  let names: Name[] | undefined;
  return (reader, into) => {
    const value = reader.name((names ??= namesOf(lists).concat(namesOf([lastResort]))));
    if (value !== undefined) store(into, value);
    return value !== undefined;
  };
}

/** The first hour of a twelve-hour clock that is after noon in a period of this name. */
function firstLateHourOf(period: string): number {
  return /^(noon|afternoon|evening)/.test(period) ? 0 : period.startsWith('night') ? 6 : 12;
}

function dayPeriod(symbols: DateTimeSymbolsType, flexible: boolean): FieldReader {
  const halves = namesOf([symbols.AMPMS]);
  return (reader, into) => {
    const table = flexible ? DayPeriods.getDayPeriods() : null;
    const periods = (
      table ? Object.values(table).filter(Boolean) : []
    ) as DayPeriods.DayPeriodInfo[];
    const texts = table
      ? periods.map(({formatNames}) => formatNames![0]).concat(symbols.AMPMS)
      : symbols.AMPMS;
    const begun = reader.predictive
      ? texts.findIndex((text) => reader.skipStartOf(text.toLowerCase(), true))
      : -1;
    const index = begun < 0 ? reader.name(table ? namesOf([texts]) : halves) : begun;
    if (index === undefined) return !reader.predictive;
    into.firstLateHour =
      index < periods.length
        ? firstLateHourOf(periods[index].periodName)
        : index > periods.length
          ? 0
          : 12;
    return true;
  };
}

/** `yearsBack` tells how long ago the century of two-digit years starts. */
function year(count: number, yearsBack: () => number): FieldReader {
  return (reader, into, digits) => {
    const start = reader.position;
    const sign = reader.sign();
    const size = reader.natural(reader.position > start ? 0 : digits);
    if (size === undefined) return false;
    into.year = sign * size;
    into.centuryStart = undefined;
    if (count === 2 && sign > 0 && reader.position - start === 2) {
      const centuryStart = new Date();
      const first = centuryStart.getFullYear() - yearsBack();
      into.year = first + ((size - (first % 100) + 100) % 100);
      if (into.year === first) {
        centuryStart.setFullYear(first);
        into.centuryStart = centuryStart;
      }
    }
    return true;
  };
}

const fraction: FieldReader = (reader, into, digits) => {
  const start = reader.position;
  const value = reader.natural(digits);
  if (value === undefined) return false;
  const extra = reader.position - start - 3;
  into.milliseconds = extra < 0 ? value * 10 ** -extra : Math.round(value / 10 ** extra);
  return true;
};

/** "+5:30", "-0800" or "+2", with or without "GMT" or "UTC"; or either word alone. */
const offset: FieldReader = (reader, into) => {
  const isNamed = reader.skip('GMT') || reader.skip('UTC');
  const start = reader.position;
  const sign = reader.sign();
  const first = reader.natural(0);
  into.offset = 0;
  if (first === undefined) return reader.position === start && (isNamed || reader.atEnd());
  const isHours = first < 24 && reader.position - start <= 3;
  const minutes = reader.skip(':')
    ? first * 60 + (reader.natural(0) ?? NaN)
    : isHours
      ? first * 60
      : Math.floor(first / 100) * 60 + (first % 100);
  into.offset = sign * minutes;
  return !isNaN(minutes);
};

/** The reader for a run of `count` times `letter`. */
export function readerOf(
  letter: string,
  count: number,
  symbols: DateTimeSymbolsType,
  yearsBack: () => number,
): FieldReader {
  switch (letter) {
    case 'G': {
      const era = named([symbols.ERAS, symbols.ERANAMES], (into, value) => (into.era = value));
      return (reader, into) => era(reader, into, 0) || true;
    }
    case 'y':
      return year(count, yearsBack);
    case 'Q':
      return named([symbols.QUARTERS, symbols.SHORTQUARTERS], (into, value) => {
        into.month = value * 3;
        into.day = 1;
      });
    case 'M':
    case 'L': {
      const lists = [symbols.MONTHS, symbols.STANDALONEMONTHS, symbols.SHORTMONTHS];
      // A short name that stands alone may end in the full stop that an M pattern has after it.
      if (letter === 'L') lists.push(symbols.STANDALONESHORTMONTHS);
      const byName = named(
        lists,
        (into, value) => (into.month = value),
        symbols.STANDALONESHORTMONTHS,
      );
      if (count > 2) return byName;
      return (reader, into, digits) => {
        const value = reader.natural(digits);
        if (value === undefined) return byName(reader, into, 0);
        into.month = value - 1;
        return true;
      };
    }
    case 'd':
      return optionalNumber(count, (into, value) => (into.day = value));
    case 'E':
      return named(
        [symbols.WEEKDAYS, symbols.SHORTWEEKDAYS],
        (into, value) => (into.weekday = value),
      );
    case 'c':
      return named(
        [symbols.STANDALONEWEEKDAYS, symbols.STANDALONESHORTWEEKDAYS],
        (into, value) => (into.weekday = value),
      );
    case 'a':
    case 'b':
    case 'B':
      return dayPeriod(symbols, letter !== 'a');
    case 'h':
    case 'k':
    case 'H':
    case 'K': {
      const zeroHour = letter === 'h' ? 12 : letter === 'k' ? 24 : 0;
      return optionalNumber(count, (into, value) => {
        into.hours = value === zeroHour ? 0 : value;
        into.isHour24 = value === 24;
      });
    }
    case 'm':
      return optionalNumber(count, (into, value) => (into.minutes = value));
    case 's':
      return optionalNumber(count, (into, value) => (into.seconds = value));
    case 'S':
      return fraction;
    case 'D':
      // The day of the year is reserved, and no text matches it.
      return () => false;
    default:
      return offset;
  }
}
