/**
 * @fileoverview An instant, read and written in UTC.
 * @provide goog.date.UtcDateTime = UtcDateTime
 */

import {
  type Date as GoogDate,
  type DateLike,
  DateTime,
  type Interval,
  type month,
  setIso8601DateTime,
} from './date.js';

/** A `DateTime` whose local time is UTC, whatever the host's zone. */
export class UtcDateTime extends DateTime {
  /** Takes the fields as `Date.UTC` does; or a date to copy; or nothing, for now. */
  constructor(
    year?: number | DateLike | null,
    monthIndex?: number,
    day?: number,
    hours?: number,
    minutes?: number,
    seconds?: number,
    milliseconds?: number,
  ) {
    super(
      typeof year === 'number'
        ? new Date(
            Date.UTC(
              year,
              monthIndex || 0,
              day || 1,
              hours || 0,
              minutes || 0,
              seconds || 0,
              milliseconds || 0,
            ),
          )
        : year,
    );
  }

  /** The instant so many milliseconds after 1970 began. */
  static override fromTimestamp(timestamp: number): UtcDateTime {
    return new UtcDateTime(new Date(timestamp));
  }

  /** Reads an ISO 8601 date, whose time is in UTC unless it has an offset; null if it is none. */
  static override fromIsoString(text: string): UtcDateTime | null {
    const result = new UtcDateTime(2000);
    return setIso8601DateTime(result, text) ? result : null;
  }

  override clone(): UtcDateTime {
    const copy = new UtcDateTime(this.date);
    copy.setFirstDayOfWeek(this.getFirstDayOfWeek());
    copy.setFirstWeekCutOffDay(this.getFirstWeekCutOffDay());
    return copy;
  }

  /**
   * Every day has 24 hours here, so a fraction of one counts in full.
   * @closure param {?goog.date.Interval} interval
   */
  override add(interval: Interval): void {
    const withoutDays = interval.clone();
    withoutDays.hours += 24 * interval.days;
    withoutDays.days = 0;
    super.add(withoutDays);
  }

  /** @closure param {?goog.date.Date} other */
  override set(other: GoogDate): void {
    const date = new Date(0);
    date.setUTCFullYear(other.getFullYear(), other.getMonth(), other.getDate());
    this.date = date;
  }

  override getTimezoneOffset(): number {
    return 0;
  }

  override getFullYear(): number {
    return this.date.getUTCFullYear();
  }

  override getMonth(): month {
    return this.date.getUTCMonth() as month;
  }

  override getDate(): number {
    return this.date.getUTCDate();
  }

  override getDay(): number {
    return this.date.getUTCDay();
  }

  override getHours(): number {
    return this.date.getUTCHours();
  }

  override getMinutes(): number {
    return this.date.getUTCMinutes();
  }

  override getSeconds(): number {
    return this.date.getUTCSeconds();
  }

  override getMilliseconds(): number {
    return this.date.getUTCMilliseconds();
  }

  override setFullYear(year: number): void {
    this.date.setUTCFullYear(year);
  }

  override setMonth(monthIndex: number): void {
    this.date.setUTCMonth(monthIndex);
  }

  override setDate(day: number): void {
    this.date.setUTCDate(day);
  }

  override setHours(hours: number): void {
    this.date.setUTCHours(hours);
  }

  override setMinutes(minutes: number): void {
    this.date.setUTCMinutes(minutes);
  }

  override setSeconds(seconds: number): void {
    this.date.setUTCSeconds(seconds);
  }

  override setMilliseconds(milliseconds: number): void {
    this.date.setUTCMilliseconds(milliseconds);
  }
}
