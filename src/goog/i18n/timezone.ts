/**
 * @fileoverview A time zone other than the host's, for formatting.
 * @provide goog.i18n.TimeZone = TimeZone
 */

import {hoursAndMinutes, pad} from '../date/_pad.js';
import type {DateLike} from '../date/date.js';

/** The places in a zone's list of names. */
export enum NameType {
  STD_SHORT_NAME,
  STD_LONG_NAME,
  DLT_SHORT_NAME,
  DLT_LONG_NAME,
}

/** Further names of a zone. Data may spell these keys with or without quotes. */
interface ExtendedNames {
  STD_LONG_NAME_GMT?: string;
  STD_GENERIC_LOCATION?: string;
  DST_LONG_NAME_GMT?: string;
  DST_GENERIC_LOCATION?: string;
}

/** "+5:30" or "-8"; empty for no offset. */
function shortOffset(minutes: number): string {
  const size = Math.round(Math.abs(minutes));
  const hours = (minutes > 0 ? '+' : '-') + Math.floor(size / 60);
  return size % 60 ? hours + ':' + pad(size % 60, 2) : size ? hours : '';
}

const longOffset = (behind: number, separator: string): string =>
  (behind > 0 ? '-' : '+') + hoursAndMinutes(behind, separator);

/**
 * An offset from UTC with its changes for daylight saving time, and names for both. Offsets are in
 * minutes behind UTC, as `getTimezoneOffset` gives them.
 * @final
 */
export class TimeZone {
  private id = '';
  private standardOffset = 0;
  private names: string[] = [];
  private extendedNames: ExtendedNames = {};
  /** Pairs of an hour since 1970, in order, and the minutes that daylight time adds from then on. */
  private transitions: number[] = [];

  constructor() {}

  /**
   * Makes a zone from a fixed offset, or from data with the keys "id", "std_offset" (in minutes ahead
   * of UTC), "names", "names_ext" and "transitions".
   */
  static createTimeZone(data: number | object): TimeZone {
    const zone = new TimeZone();
    if (typeof data === 'number') {
      const name = 'UTC' + shortOffset(-data);
      const gmt = 'GMT' + longOffset(data, ':');
      // The tz database gives these zones the sign that POSIX does.
      zone.id = 'Etc/GMT' + shortOffset(data);
      zone.standardOffset = data;
      zone.names = [name, name];
      zone.extendedNames = {STD_LONG_NAME_GMT: gmt, STD_GENERIC_LOCATION: gmt};
    } else {
      const fields = data as {[key: string]: any};
      zone.id = fields['id'];
      zone.standardOffset = -fields['std_offset'];
      zone.names = fields['names'];
      zone.extendedNames = fields['names_ext'];
      zone.transitions = fields['transitions'];
    }
    return zone;
  }

  /** A copy of the data, as `createTimeZone` takes it. */
  getTimeZoneData(): object {
    return {
      'id': this.id,
      'std_offset': -this.standardOffset,
      'names': this.names.slice(),
      'names_ext': {...this.extendedNames},
      'transitions': this.transitions.slice(),
    };
  }

  /** The id, such as "America/Lima". */
  getTimeZoneId(): string {
    return this.id;
  }

  /** The minutes that daylight time adds at this instant. */
  getDaylightAdjustment(date: DateLike): number {
    const minute = Math.floor(date.getTime() / 60000);
    let low = 0;
    for (let high = this.transitions.length >> 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.transitions[2 * middle] <= minute / 60) low = middle + 1;
      else high = middle;
    }
    return low ? this.transitions[2 * low - 1] : 0;
  }

  /** Tells whether daylight time is in force at this instant. */
  isDaylightTime(date: DateLike): boolean {
    return this.getDaylightAdjustment(date) > 0;
  }

  /** The minutes by which the zone is behind UTC at this instant. */
  getOffset(date: DateLike): number {
    const offset = this.standardOffset - this.getDaylightAdjustment(date);
    // Data for zones that crossed the date line can add up to a whole day.
    return offset === -1440 ? 0 : offset;
  }

  /** "GMT-08:00". */
  getGMTString(date: DateLike): string {
    return 'GMT' + longOffset(this.getOffset(date), ':');
  }

  /** "UTC-8". */
  getUTCString(date: DateLike): string {
    return 'UTC' + shortOffset(-this.getOffset(date));
  }

  /** "-0800". */
  getRFCTimeZoneString(date: DateLike): string {
    return longOffset(this.getOffset(date), '');
  }

  /** Such as "PST". */
  getShortName(date: DateLike): string {
    return this.names[
      this.isDaylightTime(date) ? NameType.DLT_SHORT_NAME : NameType.STD_SHORT_NAME
    ];
  }

  /** Such as "Pacific Standard Time". */
  getLongName(date: DateLike): string {
    return this.names[this.isDaylightTime(date) ? NameType.DLT_LONG_NAME : NameType.STD_LONG_NAME];
  }

  /** The offset as the zone's data spells it. */
  getLongNameGMT(date: DateLike): string {
    const names = this.extendedNames;
    const quoted = names as {[key: string]: string};
    return this.isDaylightTime(date)
      ? (names.DST_LONG_NAME_GMT ?? quoted['DST_LONG_NAME_GMT'])
      : (names.STD_LONG_NAME_GMT ?? quoted['STD_LONG_NAME_GMT']);
  }

  /** Such as "Los Angeles Time". */
  getGenericLocation(date: DateLike): string {
    const names = this.extendedNames;
    const quoted = names as {[key: string]: string};
    return this.isDaylightTime(date)
      ? (names.DST_GENERIC_LOCATION ?? quoted['DST_GENERIC_LOCATION'])
      : (names.STD_GENERIC_LOCATION ?? quoted['STD_GENERIC_LOCATION']);
  }
}
