/**
 * @fileoverview Describes a moment by its distance from now: "5 minutes ago", "Tomorrow".
 * @provide goog.date.relative
 * @provide goog.date.relative.TimeDeltaFormatter
 * @provide goog.date.relative.Unit
 */

import {now} from '../../base/base.js';
import {DateTimeFormat, Format} from '../i18n/datetimeformat.js';
import {DateTimePatterns} from '../i18n/datetimepatterns.js';
import {
  NumericOption,
  RelativeDateTimeFormat,
  Unit as CalendarUnit,
} from '../i18n/relativedatetimeformat.js';
import {type DateTime, MS_PER_DAY} from './date.js';

/** The units in which a distance is given. */
export enum Unit {
  MINUTES,
  HOURS,
  DAYS,
}

/** Puts a distance, which is never negative, into words. */
export type TimeDeltaFormatter = (distance: number, isFuture: boolean, unit: Unit) => string;

let describe: TimeDeltaFormatter = (distance, isFuture, unit) => {
  const calendarUnit = [CalendarUnit.MINUTE, CalendarUnit.HOUR, CalendarUnit.DAY][unit];
  return new RelativeDateTimeFormat().format(isFuture ? distance : -distance, calendarUnit);
};
let capitalizes = true;

/** Replaces the wording that `format` uses. */
export function setTimeDeltaFormatter(formatter: TimeDeltaFormatter): void {
  describe = formatter;
}

/** Sets whether `formatDay` starts its words with a capital, as it does at first. */
export function setCasingMode(capitalize: boolean): void {
  capitalizes = capitalize;
}

/** The text with its first character in upper case. */
export function upcase(text: string): string {
  return text.replace(/^[\ud800-\udbff]?[^]/, (first) => first.toLocaleUpperCase());
}

/** The number of midnights from now to a moment, whatever the lengths of the days between. */
function daysUntil(moment: number): number {
  const dayOf = (date: Date) =>
    Math.floor((date.getTime() - date.getTimezoneOffset() * 60000) / MS_PER_DAY);
  return dayOf(new Date(moment)) - dayOf(new Date(now()));
}

/** The distance to a moment in minutes, hours or days; empty if it is two weeks or more. */
export function format(moment: number): string {
  const elapsed = Math.floor((now() - moment) / 60000);
  const isFuture = elapsed < 0;
  const minutes = Math.abs(elapsed);
  if (minutes < 60) return describe(minutes, isFuture, Unit.MINUTES);
  if (minutes < 24 * 60) return describe(Math.floor(minutes / 60), isFuture, Unit.HOURS);
  const days = Math.abs(daysUntil(moment));
  return days < 14 ? describe(days, isFuture, Unit.DAYS) : '';
}

/** Like `format`, for a moment that is known to be past even if the clock says otherwise. */
export function formatPast(moment: number): string {
  return format(Math.min(moment, now()));
}

/** ASCII, Arabic, Persian, Devanagari, Bengali, Tibetan, Myanmar and Ol Chiki: all that locales use. */
const DIGIT =
  /[\d\u0660-\u0669\u06f0-\u06f9\u0966-\u096f\u09e6-\u09ef\u0f20-\u0f29\u1040-\u1049\u1c50-\u1c59]/;

/** The locale's word for the day, such as "Yesterday"; otherwise what `formatter` gives, by default "Jan 31". */
export function formatDay(moment: number, formatter?: (date: Date) => string): string {
  const words = new RelativeDateTimeFormat(NumericOption.AUTO).format(
    daysUntil(moment),
    CalendarUnit.DAY,
  );
  if (words && !DIGIT.test(words)) return capitalizes ? upcase(words) : words;
  const date = new Date(moment);
  return formatter
    ? formatter(date)
    : new DateTimeFormat(DateTimePatterns.MONTH_DAY_ABBR).format(date);
}

function withDistance(
  date: Date | DateTime,
  distance: string,
  time?: string,
  fullDate?: string,
): string {
  const absolute =
    now() - date.getTime() < MS_PER_DAY
      ? time || new DateTimeFormat(Format.SHORT_TIME).format(date)
      : fullDate || new DateTimeFormat(Format.FULL_DATE).format(date);
  return distance ? `${absolute} (${distance})` : absolute;
}

/**
 * "9:05 PM (5 minutes ago)", or with the full date once a day has passed. `time` and `fullDate`
 * replace those two forms.
 */
export function getDateString(date: Date | DateTime, time?: string, fullDate?: string): string {
  return withDistance(date, format(date.getTime()), time, fullDate);
}

/** Like `getDateString`, with the distance that `formatPast` gives. */
export function getPastDateString(date: Date | DateTime, time?: string, fullDate?: string): string {
  return withDistance(date, formatPast(date.getTime()), time, fullDate);
}
