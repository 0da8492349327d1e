/** @fileoverview Reads and writes the dates and times of ISO 8601. */

import {
  daysSince,
  epochDay,
  getNumberOfDaysInMonth,
  isLeapYear,
  isLongIsoYear,
  MS_PER_DAY,
  weekDay,
} from './_calendar.js';
import {pad} from './_pad.js';

/** What a text says. A year by itself has no month and day, and a day may count past its month. */
export interface IsoFields {
  year: number;
  month: number | undefined;
  day: number | undefined;
  /** The milliseconds since midnight. */
  time: number | undefined;
  /** The minutes by which the time is ahead of UTC. */
  offset: number | undefined;
}

const ISO_8601 =
  /^([-+]\d{4,}|\d{4})(?:-?(\d\d)(?:-?(\d\d))?|-?(\d{3})|-?W(\d\d)(?:-?([1-7]))?)?(?:([T ])(\d\d)(?::?(\d\d)(?::?(\d\d)(?:\.(\d+))?)?)?(Z|([-+])(\d\d)(?::?(\d\d))?)?( [^T]*)?)?$/;

/** Null if the text is malformed, or names a day or a time that does not exist. */
export function parseIso(text: string): IsoFields | null {
  const match = ISO_8601.exec(text);
  // Where a space comes before the time, further words may follow it.
  if (!match || (match[16] && match[7] === 'T')) return null;
  const year = +match[1];
  let month;
  let day;
  if (match[2]) {
    month = +match[2] - 1;
    day = +(match[3] || 1);
    if (month < 0 || month > 11 || !day || day > getNumberOfDaysInMonth(year, month)) return null;
  } else if (match[4]) {
    month = 0;
    day = +match[4];
    if (!day || day > (isLeapYear(year) ? 366 : 365)) return null;
  } else if (match[5]) {
    const week = +match[5];
    if (!week || week > (isLongIsoYear(year) ? 53 : 52)) return null;
    // 4 January is always in the first week.
    const firstMonday = 4 - daysSince(weekDay.MON, epochDay(year, 0, 4));
    month = 0;
    day = firstMonday + (week - 1) * 7 + (+(match[6] || 1) - 1);
  }
  const minutes = +(match[9] || 0);
  const seconds = +(match[10] || 0);
  const milliseconds = match[11] ? +(match[11] + '00').slice(0, 3) : 0;
  const time = (+(match[8] || 0) * 60 + minutes) * 60000 + seconds * 1000 + milliseconds;
  const zoneHours = +(match[14] || 0);
  const zoneMinutes = +(match[15] || 0);
  // 24:00:00 ends a day, and the 60th second is a leap second.
  const isLate = match[8] > '23' && time > MS_PER_DAY;
  if (isLate || minutes > 59 || seconds > 60 || zoneHours > 23 || zoneMinutes > 59) return null;
  const offset = (match[13] === '-' ? -1 : 1) * (zoneHours * 60 + zoneMinutes);
  return {
    year,
    month,
    day,
    time: match[8] ? time : undefined,
    offset: match[12] ? offset : undefined,
  };
}

/** A year that does not fit four digits gets a sign and six. */
export function isoDate(year: number, month: number, day: number, verbose?: boolean): string {
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  const dash = verbose ? '-' : '';
  return sign + pad(Math.abs(year), sign ? 6 : 4) + dash + pad(month + 1, 2) + dash + pad(day, 2);
}

export function isoTime(
  hours: number,
  minutes: number,
  seconds: number,
  verbose?: boolean,
): string {
  const colon = verbose ? ':' : '';
  return pad(hours, 2) + colon + pad(minutes, 2) + colon + pad(seconds, 2);
}
