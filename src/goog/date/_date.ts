/** @fileoverview A day of the calendar, in the host's time zone. */

import {isObject, now} from '../../base/base.js';
import {DateTimeSymbols} from '../i18n/datetimesymbols.js';
import {
  epochDay,
  getNumberOfDaysInMonth,
  getWeekNumber,
  getYearOfWeek,
  month,
  weekDay,
} from './_calendar.js';
import type {Interval} from './_interval.js';
import {isoDate, parseIso} from './_iso.js';
import {hoursAndMinutes} from './_pad.js';

/** A native date, or one of ours. */
export type DateLike = Date | GoogDate;

/** What a subclass passes to the constructor when it sets `date` itself. */
export const SET_BY_SUBCLASS = {} as DateLike;

/** The first moment of a day, which is not midnight where the clocks skip that. */
function startOfDay(year: number, monthIndex: number, day: number): Date {
  const date = new Date(year, monthIndex, day);
  if (year >= 0 && year < 100) {
    date.setFullYear(year, monthIndex, day);
    date.setHours(0, 0, 0, 0);
  }
  return date;
}

/** Moves `target` to another day, which may count past its month, and keeps the time of day. */
export function setDay(target: GoogDate, year: number, monthIndex: number, day: number): void {
  const plain = GoogDate.prototype;
  if (
    target.setDate === plain.setDate &&
    target.setMonth === plain.setMonth &&
    target.setFullYear === plain.setFullYear
  ) {
    // In one step: the time might not exist on a day in between.
    target.setTime(new Date(target.getTime()).setFullYear(year, monthIndex, day));
  } else {
    target.setDate(1);
    target.setFullYear(year);
    target.setMonth(monthIndex);
    target.setDate(day);
  }
}

/** Adds the years, months and days of an interval. */
export function addDays(target: GoogDate, {years, months, days}: Interval): void {
  if (!years && !months && !days) return;
  const total = target.getMonth() + months + 12 * (target.getYear() + years);
  const year = Math.floor(total / 12);
  const monthIndex = Math.floor(total - 12 * year);
  const day = Math.min(target.getDate(), getNumberOfDaysInMonth(year, monthIndex));
  setDay(target, year, monthIndex, day + Math.round(days));
}

/** A date without a time of day. Unlike a native date's, its years 0 to 99 are not 19xx. */
class GoogDate {
  protected date!: Date;
  private firstDayOfWeek?: number;
  private firstWeekCutOffDay?: number;

  /** Takes a year, a month from 0 and a day; or a date to copy; or nothing, for today. */
  constructor(year?: number | DateLike | null, monthIndex?: number, day?: number) {
    if (typeof year === 'number') {
      this.date = startOfDay(year, monthIndex || 0, day || 1);
    } else if (year !== SET_BY_SUBCLASS) {
      const source = isObject(year) ? year! : new Date(now());
      this.date = startOfDay(source.getFullYear(), source.getMonth(), source.getDate());
    }
  }

  /** Orders two dates by their instants, for `sort`. */
  static compare(first: DateLike, second: DateLike): number {
    return first.getTime() - second.getTime();
  }

  /** Reads an ISO 8601 calendar, ordinal or week date that has no time; null if it is none. */
  static fromIsoString(text: string): GoogDate | null {
    const fields = parseIso(text);
    if (!fields || fields.time !== undefined) return null;
    const date = new GoogDate(SET_BY_SUBCLASS);
    date.date = startOfDay(fields.year, fields.month ?? 0, fields.day ?? 1);
    return date;
  }

  /** A copy, with the same rules for weeks. */
  clone(): GoogDate {
    return withWeeksOf(this, new GoogDate(this.date));
  }

  /** The year. */
  getFullYear(): number {
    return this.date.getFullYear();
  }

  /** The year in full, unlike a native date's. */
  getYear(): number {
    return this.getFullYear();
  }

  /** The month, with January as 0. */
  getMonth(): month {
    return this.date.getMonth() as month;
  }

  /** The day of the month. */
  getDate(): number {
    return this.date.getDate();
  }

  /** The milliseconds since 1970 began in UTC. */
  getTime(): number {
    return this.date.getTime();
  }

  /** The day of the week, with Sunday as 0. */
  getDay(): number {
    return this.date.getDay();
  }

  /** The day of the week, with Monday as 0. */
  getIsoWeekday(): weekDay {
    return ((this.getDay() + 6) % 7) as weekDay;
  }

  /** The day of the week, with the week's first day as 0. */
  getWeekday(): number {
    return (this.getIsoWeekday() + 7 - this.getFirstDayOfWeek()) % 7;
  }

  /** The year in UTC. */
  getUTCFullYear(): number {
    return this.date.getUTCFullYear();
  }

  /** The month in UTC. */
  getUTCMonth(): month {
    return this.date.getUTCMonth() as month;
  }

  /** The day of the month in UTC. */
  getUTCDate(): number {
    return this.date.getUTCDate();
  }

  /** The day of the week in UTC, with Sunday as 0. */
  getUTCDay(): number {
    return this.date.getUTCDay();
  }

  /** The hour in UTC. */
  getUTCHours(): number {
    return this.date.getUTCHours();
  }

  /** The minute in UTC. */
  getUTCMinutes(): number {
    return this.date.getUTCMinutes();
  }

  /** The day of the week in UTC, with Monday as 0. */
  getUTCIsoWeekday(): weekDay {
    return ((this.date.getUTCDay() + 6) % 7) as weekDay;
  }

  /** The day of the week in UTC, with the week's first day as 0. */
  getUTCWeekday(): number {
    return (this.getUTCIsoWeekday() + 7 - this.getFirstDayOfWeek()) % 7;
  }

  /** The day on which weeks start, with Monday as 0. It is the locale's until one is set. */
  getFirstDayOfWeek(): number {
    return this.firstDayOfWeek ?? DateTimeSymbols.FIRSTDAYOFWEEK;
  }

  /** The day that decides which year a week is in. It is the locale's until one is set. */
  getFirstWeekCutOffDay(): number {
    return this.firstWeekCutOffDay ?? DateTimeSymbols.FIRSTWEEKCUTOFFDAY;
  }

  /** The length of this date's month. */
  getNumberOfDaysInMonth(): number {
    return getNumberOfDaysInMonth(this.getFullYear(), this.getMonth());
  }

  /** The week of the year, from 1. */
  getWeekNumber(): number {
    return getWeekNumber(
      this.getFullYear(),
      this.getMonth(),
      this.getDate(),
      this.getFirstWeekCutOffDay(),
      this.getFirstDayOfWeek(),
    );
  }

  /** The year that this date's week belongs to. */
  getYearOfWeek(): number {
    return getYearOfWeek(
      this.getFullYear(),
      this.getMonth(),
      this.getDate(),
      this.getFirstWeekCutOffDay(),
      this.getFirstDayOfWeek(),
    );
  }

  /** The day of the year, from 1. */
  getDayOfYear(): number {
    const year = this.getFullYear();
    return epochDay(year, this.getMonth(), this.getDate()) - epochDay(year, 0, 0);
  }

  /** The minutes by which local time is behind UTC. */
  getTimezoneOffset(): number {
    return this.date.getTimezoneOffset();
  }

  /** The offset as ISO 8601 writes it: "+05:30", or "Z". */
  getTimezoneOffsetString(): string {
    const offset = this.getTimezoneOffset();
    return offset === 0 ? 'Z' : (offset > 0 ? '-' : '+') + hoursAndMinutes(offset, ':');
  }

  /** Moves to the start of the day of `other`. */
  set(other: GoogDate): void {
    this.date = startOfDay(other.getFullYear(), other.getMonth(), other.getDate());
  }

  /** Sets the year. */
  setFullYear(year: number): void {
    this.date.setFullYear(year);
  }

  /** Sets the year in full, unlike a native date's. */
  setYear(year: number): void {
    this.setFullYear(year);
  }

  /** Sets the month. A day past its end carries over into the next. */
  setMonth(monthIndex: number): void {
    this.date.setMonth(monthIndex);
  }

  /** Sets the day of the month. */
  setDate(day: number): void {
    this.date.setDate(day);
  }

  /** Sets the instant. */
  setTime(milliseconds: number): void {
    this.date.setTime(milliseconds);
  }

  /** Sets the year in UTC. */
  setUTCFullYear(year: number): void {
    this.date.setUTCFullYear(year);
  }

  /** Sets the month in UTC. */
  setUTCMonth(monthIndex: number): void {
    this.date.setUTCMonth(monthIndex);
  }

  /** Sets the day of the month in UTC. */
  setUTCDate(day: number): void {
    this.date.setUTCDate(day);
  }

  /** Sets the day on which weeks start, with Monday as 0. */
  setFirstDayOfWeek(day: number): void {
    this.firstDayOfWeek = day;
  }

  /** Sets the day that decides which year a week is in, with Monday as 0. */
  setFirstWeekCutOffDay(day: number): void {
    this.firstWeekCutOffDay = day;
  }

  /** Adds years and months, stopping at the end of a shorter month, and then days. */
  add(interval: Interval): void {
    const {date} = this;
    // A day that starts late, because the clocks changed, does not make other days start late.
    const startsLate = date.getHours() > 0 && +date === +new GoogDate(date);
    addDays(this, interval);
    if (startsLate) date.setHours(0, 0, 0, 0);
  }

  /** "20240131", or "2024-01-31" if `verbose`; with the offset if `withZone`. */
  toIsoString(verbose?: boolean, withZone?: boolean): string {
    const text = isoDate(this.getFullYear(), this.getMonth(), this.getDate(), verbose);
    return withZone ? text + this.getTimezoneOffsetString() : text;
  }

  /** Like `toIsoString`, in UTC. */
  toUTCIsoString(verbose?: boolean, withZone?: boolean): string {
    const text = isoDate(this.getUTCFullYear(), this.getUTCMonth(), this.getUTCDate(), verbose);
    return withZone ? text + 'Z' : text;
  }

  /** Tells whether `other` is on the same day. */
  equals(other: GoogDate | null): boolean {
    return (
      !!other &&
      this.getYear() === other.getYear() &&
      this.getMonth() === other.getMonth() &&
      this.getDate() === other.getDate()
    );
  }

  /** The short ISO 8601 form. */
  toString(): string {
    return this.toIsoString();
  }

  /** The instant, so that `<` and `>` compare dates. */
  valueOf(): number {
    return this.date.getTime();
  }
}

/** Gives `copy` those rules for weeks of `source` that it does not have already, and returns it. */
export function withWeeksOf<T extends GoogDate>(source: GoogDate, copy: T): T {
  const firstDay = source.getFirstDayOfWeek();
  const cutOff = source.getFirstWeekCutOffDay();
  if (firstDay !== copy.getFirstDayOfWeek()) copy.setFirstDayOfWeek(firstDay);
  if (cutOff !== copy.getFirstWeekCutOffDay()) copy.setFirstWeekCutOffDay(cutOff);
  return copy;
}

export {GoogDate as Date};
