/** @fileoverview What each letter of a date pattern prints. */

import {pad} from '../date/_pad.js';
import * as dates from '../date/date.js';
import {withDigits} from './_digits.js';
import type {WallClock} from './_wall-clock.js';
import type {DateTimeSymbolsType} from './datetimesymbols.js';
import * as DayPeriods from './dayperiodsymbols.js';
import {TimeZone} from './timezone.js';

/** Prints one field. The names of an invalid date are undefined. */
export type FieldPrinter = (
  clock: WallClock,
  date: dates.DateLike,
  zone: TimeZone | null | undefined,
) => string | undefined;

let asciiDigits = false;

export const usesAsciiDigits = (): boolean => asciiDigits;

export function useAsciiDigits(use: boolean): void {
  asciiDigits = use;
}

export function localize(text: string, symbols: DateTimeSymbolsType): string {
  return symbols.ZERODIGIT && !asciiDigits ? withDigits(text, symbols.ZERODIGIT) : text;
}

/** The locale's period of the day at this time. Only `flexible` takes those that last a while. */
function dayPeriod(clock: WallClock, flexible: boolean): string | undefined {
  const periods = DayPeriods.getDayPeriods();
  if (!periods) return undefined;
  const time = pad(clock.getHours(), 2) + ':' + pad(clock.getMinutes(), 2);
  if (!flexible) {
    const moment = time === '00:00' ? periods.midnight : time === '12:00' ? periods.noon : null;
    return moment?.formatNames![0];
  }
  let found;
  for (const key in periods) {
    const period = (periods as {[key: string]: DayPeriods.DayPeriodInfo})[key];
    const {at, from = '', before = ''} = period;
    // Of periods that overlap, the first moment or overnight span wins, and otherwise the last.
    if (from < before && from <= time && time < before) found = period;
    else if (at ? at === time : from >= before && (from <= time || time < before))
      return period.formatNames![0];
  }
  return found?.formatNames![0];
}

/** The printer for a run of `count` times `letter`. It reads `symbols` at each use. */
export function printerOf(
  letter: string,
  count: number,
  symbols: DateTimeSymbolsType,
  isDateOnly?: boolean,
): FieldPrinter {
  const number = (value: number) => localize(pad(value, count), symbols);
  const year = (value: number) => number(count === 2 ? Math.abs(value) % 100 : Math.abs(value));
  const week = (of: typeof dates.getWeekNumber, clock: WallClock) =>
    of(
      clock.getFullYear(),
      clock.getMonth(),
      clock.getDate(),
      symbols.FIRSTWEEKCUTOFFDAY,
      symbols.FIRSTDAYOFWEEK,
    );
  const isLong = count > 3;
  const isName = count > 2 && count < 6;
  const byWidth = (short: string[], long: string[], narrow: string[]) =>
    count === 3 ? short : count === 4 ? long : narrow;

  switch (letter) {
    case 'G':
      return (clock) => (isLong ? symbols.ERANAMES : symbols.ERAS)[+(clock.getFullYear() > 0)];
    case 'y':
      return (clock) => year(clock.getFullYear());
    case 'Y':
      return (clock) => year(week(dates.getYearOfWeek, clock));
    case 'Q':
      return (clock) =>
        (isLong ? symbols.QUARTERS : symbols.SHORTQUARTERS)[Math.floor(clock.getMonth() / 3)];
    case 'M':
    case 'L':
      if (!isName) return (clock) => number(clock.getMonth() + 1);
      return letter === 'M'
        ? (clock) =>
            byWidth(symbols.SHORTMONTHS, symbols.MONTHS, symbols.NARROWMONTHS)[clock.getMonth()]
        : (clock) =>
            byWidth(
              symbols.STANDALONESHORTMONTHS,
              symbols.STANDALONEMONTHS,
              symbols.STANDALONENARROWMONTHS,
            )[clock.getMonth()];
    case 'w':
      return (clock) => number(week(dates.getWeekNumber, clock));
    case 'd':
      return (clock) => number(clock.getDate());
    case 'E':
      return (clock) => (isLong ? symbols.WEEKDAYS : symbols.SHORTWEEKDAYS)[clock.getDay()];
    case 'c':
      return isName
        ? (clock) =>
            byWidth(
              symbols.STANDALONESHORTWEEKDAYS,
              symbols.STANDALONEWEEKDAYS,
              symbols.STANDALONENARROWWEEKDAYS,
            )[clock.getDay()]
        : (clock) => localize('' + clock.getDay(), symbols);
  }
  if (isDateOnly) throw new Error(`A date has no field ${letter}.`);
  switch (letter) {
    case 'a':
    case 'b':
    case 'B':
      return (clock) =>
        (letter !== 'a' && dayPeriod(clock, letter === 'B')) ||
        symbols.AMPMS[+(clock.getHours() > 11)];
    case 'h':
      return (clock) => number(clock.getHours() % 12 || 12);
    case 'K':
      return (clock) => number(clock.getHours() % 12);
    case 'H':
      return (clock) => number(clock.getHours());
    case 'k':
      return (clock) => number(clock.getHours() || 24);
    case 'm':
      return (clock) => number(clock.getMinutes());
    case 's':
      return (clock) => number(clock.getSeconds());
    case 'S':
      if (count > 2)
        return (clock) =>
          localize(pad(clock.getMilliseconds(), 3) + pad(0, count).slice(3), symbols);
      // Rounded, but never up to a whole second, which the other fields would not show.
      return (clock) =>
        localize(
          (Math.min(clock.getMilliseconds(), count > 1 ? 990 : 900) / 1000).toFixed(count).slice(2),
          symbols,
        );
    default:
      return (clock, date, given) => {
        const zone = given || TimeZone.createTimeZone(date.getTimezoneOffset());
        if (letter === 'z') return isLong ? zone.getLongName(date) : zone.getShortName(date);
        if (letter === 'Z')
          return isLong
            ? localize(zone.getGMTString(date), symbols)
            : zone.getRFCTimeZoneString(date);
        return letter === 'V' && count > 2 ? zone.getGenericLocation(date) : zone.getTimeZoneId();
      };
  }
}
