/** @fileoverview The arithmetic of a `DatePicker`. */

import {withWeeksOf} from '../date/_date.js';
import {Date as GoogDate, getNumberOfDaysInMonth} from '../date/date.js';
import {KeyCodes} from '../events/keycodes.js';

/** Equal for the days of one month. */
export const monthNumber = (day: GoogDate): number => day.getFullYear() * 12 + day.getMonth();

/** Equal for the same day. */
export const dayNumber = (day: GoogDate): number => monthNumber(day) * 32 + day.getDate();

/** A copy that is moved by months, stopping at the end of a shorter one, and then by days. */
export function shifted(from: GoogDate, months: number, days: number): GoogDate {
  const total = monthNumber(from) + months;
  const year = Math.floor(total / 12);
  const month = total - year * 12;
  const day = Math.min(from.getDate(), getNumberOfDaysInMonth(year, month)) + days;
  // The constructor would take day 0 for the first.
  const moved = day
    ? new GoogDate(year, month, day)
    : new GoogDate(year, month + 1, -getNumberOfDaysInMonth(year, month));
  return withWeeksOf(from, moved);
}

/** Where an arrow or a page key leads from a day. */
export function movedByKey(from: GoogDate, key: number, isMirrored: boolean): GoogDate {
  const along = (back: KeyCodes, forward: KeyCodes) => +(key === forward) - +(key === back);
  const across = along(KeyCodes.LEFT, KeyCodes.RIGHT);
  const days = 7 * along(KeyCodes.UP, KeyCodes.DOWN) + (isMirrored ? -across : across);
  return shifted(from, along(KeyCodes.PAGE_UP, KeyCodes.PAGE_DOWN), days);
}

/** How many days the calendar starts before `month`, as a negative number. `centers` puts a spare week first. */
export function firstDayShown(month: GoogDate, centers: boolean): number {
  const lead = month.getWeekday();
  return centers && lead + month.getNumberOfDaysInMonth() <= 32 ? -lead - 7 : -lead;
}
