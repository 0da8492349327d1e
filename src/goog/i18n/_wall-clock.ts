/** @fileoverview What the calendar and the clock show somewhere at an instant. */

import type {DateLike} from '../date/date.js';
import type {TimeZone} from './timezone.js';

/** The getters that native dates and goog.date.DateTime share. A goog.date.Date lacks those of the time. */
interface ClockGetters {
  getFullYear(): number;
  getMonth(): number;
  getDate(): number;
  getDay(): number;
  getHours(): number;
  getMinutes(): number;
  getSeconds(): number;
  getMilliseconds(): number;
}

/**
 * The intersection leaves this untyped for the compiler. If it saw a date cast to the interface, it would
 * distrust both kinds of date, and keep every unused method that shares a name with one of theirs.
 */
export type WallClock = ClockGetters & object;

/** Reads a shifted instant in UTC, so that the host's own changes of clock play no part. */
export function wallClockIn(zone: TimeZone, date: DateLike): WallClock {
  const shifted = new Date(date.getTime() - zone.getOffset(date) * 60000);
  return {
    getFullYear: () => shifted.getUTCFullYear(),
    getMonth: () => shifted.getUTCMonth(),
    getDate: () => shifted.getUTCDate(),
    getDay: () => shifted.getUTCDay(),
    getHours: () => shifted.getUTCHours(),
    getMinutes: () => shifted.getUTCMinutes(),
    getSeconds: () => shifted.getUTCSeconds(),
    getMilliseconds: () => shifted.getUTCMilliseconds(),
  };
}
