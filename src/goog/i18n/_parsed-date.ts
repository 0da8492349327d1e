/** @fileoverview The fields that DateTimeParse has read, and how they change a date. */

import * as dates from '../date/date.js';

/** What a text did not give is undefined. */
export class ParsedDate {
  era: number | undefined = undefined;
  year: number | undefined = undefined;
  /** For a year of two digits: the moment before which it belongs to the next century. */
  centuryStart: Date | undefined = undefined;
  month: number | undefined = undefined;
  day: number | undefined = undefined;
  weekday: number | undefined = undefined;
  /** An hour below 12 is after noon from this one on. */
  firstLateHour = 12;
  hours: number | undefined = undefined;
  /** Whether the hour was written as 24, which no day period changes. */
  isHour24 = false;
  minutes: number | undefined = undefined;
  seconds: number | undefined = undefined;
  milliseconds: number | undefined = undefined;
  /** In minutes ahead of UTC. */
  offset: number | undefined = undefined;

  constructor() {}

  /**
   * Writes the fields into `target`, which keeps the others. One that is out of range carries over.
   * Returns false if the weekday is not the day's, or if `validate` finds a field out of range.
   */
  applyTo(target: dates.DateLike, validate: boolean): boolean {
    const timed = withTime(target);
    const written = this.year;
    const year =
      written === undefined
        ? target.getFullYear()
        : this.era === 0 && written > 0
          ? 1 - written
          : written;
    const month = this.month ?? target.getMonth();
    const lastDay = dates.getNumberOfDaysInMonth(year + Math.floor(month / 12), (month + 12) % 12);
    const day = this.day ?? Math.min(target.getDate(), lastDay);
    let hours = this.hours ?? timed?.getHours() ?? 0;
    if (hours < 12 && hours >= this.firstLateHour && !this.isHour24) hours += 12;
    const minutes = this.minutes ?? timed?.getMinutes() ?? 0;
    const seconds = this.seconds ?? timed?.getSeconds() ?? 0;
    const milliseconds = this.milliseconds ?? timed?.getMilliseconds() ?? 0;
    const time = timed ? ((hours * 60 + minutes) * 60 + seconds) * 1000 + milliseconds : 0;
    const isInRange =
      month >= 0 &&
      month < 12 &&
      day > 0 &&
      day <= lastDay &&
      hours < 24 &&
      minutes < 60 &&
      seconds < 60 &&
      milliseconds < 1000;

    const place = (inYear: number, onDay: number) =>
      setWallClock(target, inYear, month, onDay, time, this.offset);
    let finalYear = year;
    place(year, day);
    if (this.centuryStart && target.getTime() < this.centuryStart.getTime())
      place((finalYear += 100), day);
    if (validate && (!isInRange || isNaN(target.getTime()))) return false;
    if (this.weekday === undefined) return true;

    const ahead = (this.weekday + 7 - utcDate(finalYear, month, day, time).getUTCDay()) % 7;
    if (this.day !== undefined) return ahead === 0;
    // A weekday alone means the nearest such day in the same month.
    const nearest = day + (ahead > 3 ? ahead - 7 : ahead);
    place(finalYear, nearest < 1 ? nearest + 7 : nearest > lastDay ? nearest - 7 : nearest);
    return true;
  }
}

/** Null for a goog.date.Date, which has no time of day. */
function withTime(date: dates.DateLike): Date | null {
  return typeof (date as Date).setHours === 'function' ? (date as Date) : null;
}

function utcDate(year: number, month: number, day: number, time: number): Date {
  const date = new Date(0);
  date.setTime(date.setUTCFullYear(year, month, day) + time);
  return date;
}

/** `time` is the milliseconds that the clock shows since midnight. */
function setWallClock(
  target: dates.DateLike,
  year: number,
  month: number,
  day: number,
  time: number,
  offset: number | undefined,
): void {
  if (offset !== undefined) {
    target.setTime(utcDate(year, month, day, time).getTime() - offset * 60000);
  } else if (target instanceof Date && year >= 100) {
    target.setTime(new Date(year, month, day, 0, 0, 0, time).getTime());
  } else {
    // Only its own setters know which zone one of our dates is in.
    const timed = withTime(target);
    timed?.setHours(12);
    target.setDate(1);
    target.setFullYear(year);
    target.setMonth(month);
    target.setDate(day);
    timed?.setMinutes(Math.floor(time / 60000) % 60);
    timed?.setHours(Math.floor(time / 3600000));
    timed?.setSeconds(Math.floor(time / 1000) % 60);
    timed?.setMilliseconds(time % 1000);
  }
}
