/** @fileoverview The rules of the proleptic Gregorian calendar, apart from any time zone. */

/** The days of the week as ISO 8601 orders them. `getDay()` counts from Sunday instead. */
export enum weekDay {
  MON,
  TUE,
  WED,
  THU,
  FRI,
  SAT,
  SUN,
}

/** The months, as `getMonth()` numbers them. */
export enum month {
  JAN,
  FEB,
  MAR,
  APR,
  MAY,
  JUN,
  JUL,
  AUG,
  SEP,
  OCT,
  NOV,
  DEC,
}

/** The milliseconds in a day on which the clocks do not change. */
export const MS_PER_DAY: number = 86400000;

/** Tells whether February of this year has 29 days. */
export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** Tells whether this year has 53 ISO weeks. */
export function isLongIsoYear(year: number): boolean {
  // 28 December is always in the last week.
  return getWeekNumber(year, month.DEC, 28) === 53;
}

/** The length of a month, with January as 0. */
export function getNumberOfDaysInMonth(year: number, monthIndex: number): number {
  if (monthIndex === 1) return isLeapYear(year) ? 29 : 28;
  return monthIndex === 3 || monthIndex === 5 || monthIndex === 8 || monthIndex === 10 ? 30 : 31;
}

/** The days from 1 January 1970 to a date. A month or day out of range carries over. */
export function epochDay(year: number, monthIndex: number, day: number): number {
  // Date.UTC takes years below 100 as 19xx, and the calendar repeats every 400 years.
  const cycles = year >= 0 && year < 100 ? 1 : 0;
  return Date.UTC(year + 400 * cycles, monthIndex, day) / MS_PER_DAY - 146097 * cycles;
}

/** How many days ago the last `weekday` was, on the given day of the epoch. */
export function daysSince(weekday: number, day: number): number {
  return (((day + weekDay.THU - weekday) % 7) + 7) % 7;
}

const yearOf = (day: number): number => new Date(day * MS_PER_DAY).getUTCFullYear();

/** The day in the same week that decides which year the week belongs to. */
function decidingDay(day: number, cutOff: number = weekDay.THU, firstDay?: number): number {
  const first = firstDay || weekDay.MON;
  return day - daysSince(first, day) + ((cutOff - first + 7) % 7);
}

/**
 * The week of the year, from 1. A week starts on `firstDayOfWeek`, and belongs to the year that its
 * `cutOff` day is in. The defaults, Monday and Thursday, give ISO weeks.
 */
export function getWeekNumber(
  year: number,
  monthIndex: number,
  date: number,
  cutOff?: number,
  firstDayOfWeek?: number,
): number {
  const day = decidingDay(epochDay(year, monthIndex, date), cutOff, firstDayOfWeek);
  return Math.floor((day - epochDay(yearOf(day), 0, 1)) / 7) + 1;
}

/** The year whose weeks `getWeekNumber` counts for this date. */
export function getYearOfWeek(
  year: number,
  monthIndex: number,
  date: number,
  cutOff?: number,
  firstDayOfWeek?: number,
): number {
  return yearOf(decidingDay(epochDay(year, monthIndex, date), cutOff, firstDayOfWeek));
}
