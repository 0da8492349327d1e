/** @fileoverview An instant, read and written in the host's time zone. */

import {now} from '../../base/base.js';
import {epochDay, MS_PER_DAY} from './_calendar.js';
import {addDays, Date as GoogDate, SET_BY_SUBCLASS, setDay, withWeeksOf} from './_date.js';
import type {Interval} from './_interval.js';
import {isoTime, parseIso} from './_iso.js';
import {pad} from './_pad.js';

/** A date with a time of day. */
export class DateTime extends GoogDate {
  /**
   * Takes the fields as a native date does, so that years 0 to 99 are 19xx; or a date to copy; or
   * nothing, for now.
   * @closure param {(number|{getTime: ?}|null)=} year
   */
  constructor(
    year?: number | {getTime(): number} | null,
    monthIndex?: number,
    day?: number,
    hours?: number,
    minutes?: number,
    seconds?: number,
    milliseconds?: number,
  ) {
    super(SET_BY_SUBCLASS);
    this.date =
      typeof year === 'number'
        ? new Date(
            year,
            monthIndex || 0,
            day || 1,
            hours || 0,
            minutes || 0,
            seconds || 0,
            milliseconds || 0,
          )
        : new Date(year?.getTime ? year.getTime() : now());
  }

  /** The instant so many milliseconds after 1970 began in UTC. */
  static fromTimestamp(timestamp: number): DateTime {
    return new DateTime(new Date(timestamp));
  }

  /** Reads a date as e-mail and HTTP write it; null if the host cannot. */
  static fromRfc822String(text: string): DateTime | null {
    const timestamp = Date.parse(text);
    return isNaN(timestamp) ? null : DateTime.fromTimestamp(timestamp);
  }

  /** Reads an ISO 8601 date, with or without a time and an offset; null if it is none. */
  static override fromIsoString(text: string): DateTime | null {
    const result = new DateTime(2000);
    return setIso8601DateTime(result, text) ? result : null;
  }

  /** The hour. */
  getHours(): number {
    return this.date.getHours();
  }

  /** The minute. */
  getMinutes(): number {
    return this.date.getMinutes();
  }

  /** The second. */
  getSeconds(): number {
    return this.date.getSeconds();
  }

  /** The millisecond. */
  getMilliseconds(): number {
    return this.date.getMilliseconds();
  }

  /** The second in UTC. */
  getUTCSeconds(): number {
    return this.date.getUTCSeconds();
  }

  /** The millisecond in UTC. */
  getUTCMilliseconds(): number {
    return this.date.getUTCMilliseconds();
  }

  /** Sets the hour. */
  setHours(hours: number): void {
    this.date.setHours(hours);
  }

  /** Sets the minute. */
  setMinutes(minutes: number): void {
    this.date.setMinutes(minutes);
  }

  /** Sets the second. */
  setSeconds(seconds: number): void {
    this.date.setSeconds(seconds);
  }

  /** Sets the millisecond. */
  setMilliseconds(milliseconds: number): void {
    this.date.setMilliseconds(milliseconds);
  }

  /** Sets the hour in UTC. */
  setUTCHours(hours: number): void {
    this.date.setUTCHours(hours);
  }

  /** Sets the minute in UTC. */
  setUTCMinutes(minutes: number): void {
    this.date.setUTCMinutes(minutes);
  }

  /** Sets the second in UTC. */
  setUTCSeconds(seconds: number): void {
    this.date.setUTCSeconds(seconds);
  }

  /** Sets the millisecond in UTC. */
  setUTCMilliseconds(milliseconds: number): void {
    this.date.setUTCMilliseconds(milliseconds);
  }

  /** Tells whether the time is 00:00:00.000. */
  isMidnight(): boolean {
    return this.getHours() + this.getMinutes() + this.getSeconds() + this.getMilliseconds() === 0;
  }

  /** Adds years, months and days, keeping the time of day, and then the rest as elapsed time. */
  override add(interval: Interval): void {
    addDays(this, interval);
    const seconds = interval.seconds + 60 * (interval.minutes + 60 * interval.hours);
    if (seconds) this.date.setTime(this.date.getTime() + Math.round(seconds * 1000));
  }

  /** "20240131T235900", or "2024-01-31T23:59:00" if `verbose`; with the offset if `withZone`. */
  override toIsoString(verbose?: boolean, withZone?: boolean): string {
    const time = isoTime(this.getHours(), this.getMinutes(), this.getSeconds(), verbose);
    return (
      super.toIsoString(verbose) + 'T' + time + (withZone ? this.getTimezoneOffsetString() : '')
    );
  }

  /** An XML Schema dateTime, to the second. */
  toXmlDateTime(withZone?: boolean): string {
    return DateTime.prototype.toIsoString.call(this, true, withZone);
  }

  /** Like `toIsoString`, in UTC. */
  override toUTCIsoString(verbose?: boolean, withZone?: boolean): string {
    const time = isoTime(this.getUTCHours(), this.getUTCMinutes(), this.getUTCSeconds(), verbose);
    return super.toUTCIsoString(verbose) + 'T' + time + (withZone ? 'Z' : '');
  }

  /** "2024-01-31T23:59:00Z", with milliseconds unless there are none. */
  toUTCRfc3339String(): string {
    const milliseconds = this.getUTCMilliseconds();
    return this.toUTCIsoString(true) + (milliseconds ? '.' + pad(milliseconds, 3) : '') + 'Z';
  }

  /** Tells whether `other` is the same instant. */
  override equals(other: GoogDate | null): boolean {
    return this.getTime() === other?.getTime();
  }

  /**
   * "9:05 PM". Without AM and PM, the hour after midnight is 0.
   * @deprecated Use goog.i18n.DateTimeFormat.
   */
  toUsTimeString(padHours?: boolean, showAmPm: boolean = true, omitZeroMinutes?: boolean): string {
    const hours = this.getHours();
    const minutes = this.getMinutes();
    return (
      pad(hours % 12 || (hours || showAmPm ? 12 : 0), padHours ? 2 : 1) +
      (minutes || !omitZeroMinutes ? ':' + pad(minutes, 2) : '') +
      (showAmPm ? (hours < 12 ? ' AM' : ' PM') : '')
    );
  }

  /** "21:05:00", or "21:05". */
  toIsoTimeString(showSeconds: boolean = true): string {
    const time = isoTime(this.getHours(), this.getMinutes(), this.getSeconds(), true);
    return showSeconds ? time : time.slice(0, time.lastIndexOf(':'));
  }

  /** A copy, with the same rules for weeks. */
  override clone(): DateTime {
    return withWeeksOf(this, new DateTime(this.date));
  }
}

/**
 * Sets those fields of `target` that an ISO 8601 text gives, and tells whether it was one. If it was
 * not, `target` is unchanged.
 */
export function setIso8601DateTime(target: DateTime, text: string): boolean {
  const fields = parseIso(text.trim());
  if (!fields) return false;
  const {year, month = target.getMonth(), day = target.getDate(), time, offset} = fields;
  if (time === undefined) {
    setDay(target, year, month, day);
  } else if (offset !== undefined) {
    target.setTime(epochDay(year, month, day) * MS_PER_DAY + time - offset * 60000);
  } else if (target.setHours === DateTime.prototype.setHours) {
    const noon = new Date(2000, 0, 1, 12);
    noon.setFullYear(year, month, day);
    target.setTime(noon.setHours(0, 0, 0, time));
  } else {
    setDay(target, year, month, day);
    target.setHours(Math.floor(time / 3600000));
    target.setMinutes(Math.floor(time / 60000) % 60);
    target.setSeconds(Math.floor(time / 1000) % 60);
    target.setMilliseconds(time % 1000);
  }
  return true;
}
