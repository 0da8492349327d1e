/**
 * @fileoverview A span of days, with the usual ones of reports: last week, this month and so on.
 * @provide goog.date.DateRange = DateRange
 * @provide goog.date.DateRange.Iterator
 * @provide goog.date.DateRange.StandardDateRangeKeys
 */

import * as iter from '../iter/iter.js';
import {pure} from '../reflect/_pure.js';
import {Date as GoogDate, Interval} from './date.js';

/** The names that `standardDateRange` takes. */
export enum StandardDateRangeKeys {
  YESTERDAY = 'yesterday',
  TODAY = 'today',
  LAST_7_DAYS = 'last7days',
  THIS_MONTH = 'thismonth',
  LAST_MONTH = 'lastmonth',
  THIS_WEEK = 'thisweek',
  LAST_WEEK = 'lastweek',
  LAST_BUSINESS_WEEK = 'lastbusinessweek',
  ALL_TIME = 'alltime',
}

function plusDays(date: GoogDate, days: number): GoogDate {
  const result = date.clone();
  result.add(new Interval(0, 0, days));
  return result;
}

/** The range between two days that are counted from today. */
function span(today: GoogDate | null | undefined, first: number, last: number): DateRange {
  const origin = today || new GoogDate();
  return new DateRange(plusDays(origin, first), plusDays(origin, last));
}

function monthOf(date: GoogDate): DateRange {
  return span(date, 1 - date.getDate(), date.getNumberOfDaysInMonth() - date.getDate());
}

/**
 * The days from one date to another, both included. The ranges that are named after today take
 * another day to count from.
 * @final
 */
export class DateRange {
  static readonly MINIMUM_DATE: GoogDate = pure(() => new GoogDate(0, 0, 1));
  static readonly MAXIMUM_DATE: GoogDate = pure(() => new GoogDate(9999, 11, 31));

  private readonly start: GoogDate;
  private readonly end: GoogDate;

  constructor(start: GoogDate, end: GoogDate) {
    this.start = start;
    this.end = end;
  }

  /** Tells whether two ranges have equal ends, or both are null. */
  static equals(a: DateRange | null, b: DateRange | null): boolean {
    return a === b || (!!a && !!b && a.start.equals(b.start) && a.end.equals(b.end));
  }

  /** The day before today. */
  static yesterday(today?: GoogDate | null): DateRange {
    return span(today, -1, -1);
  }

  /** Today alone. */
  static today(today?: GoogDate | null): DateRange {
    return span(today, 0, 0);
  }

  /** The seven days before today. */
  static last7Days(today?: GoogDate | null): DateRange {
    return span(today, -7, -1);
  }

  /** The whole of today's month. */
  static thisMonth(today?: GoogDate | null): DateRange {
    return monthOf(today || new GoogDate());
  }

  /** The whole of the month before. */
  static lastMonth(today?: GoogDate | null): DateRange {
    const origin = today || new GoogDate();
    return monthOf(plusDays(origin, -origin.getDate()));
  }

  /** The whole of today's week, from its own first day of the week. */
  static thisWeek(today?: GoogDate | null): DateRange {
    const elapsed = (today || new GoogDate()).getWeekday();
    return span(today, -elapsed, 6 - elapsed);
  }

  /** The whole of the week before. */
  static lastWeek(today?: GoogDate | null): DateRange {
    return DateRange.thisWeek(plusDays(today || new GoogDate(), -7));
  }

  /** Monday to Friday of the ISO week before today's. */
  static lastBusinessWeek(today?: GoogDate | null): DateRange {
    const monday = -7 - (today || new GoogDate()).getIsoWeekday();
    return span(today, monday, monday + 4);
  }

  /** The years 0 to 9999. */
  static allTime(today?: GoogDate | null): DateRange {
    return new DateRange(DateRange.MINIMUM_DATE, DateRange.MAXIMUM_DATE);
  }

  /** The range that one of `StandardDateRangeKeys` names. */
  static standardDateRange(key: string, today?: GoogDate | null): DateRange {
    const rangeOf = new Map<string, (today?: GoogDate | null) => DateRange>()
      .set(StandardDateRangeKeys.YESTERDAY, DateRange.yesterday)
      .set(StandardDateRangeKeys.TODAY, DateRange.today)
      .set(StandardDateRangeKeys.LAST_7_DAYS, DateRange.last7Days)
      .set(StandardDateRangeKeys.THIS_MONTH, DateRange.thisMonth)
      .set(StandardDateRangeKeys.LAST_MONTH, DateRange.lastMonth)
      .set(StandardDateRangeKeys.THIS_WEEK, DateRange.thisWeek)
      .set(StandardDateRangeKeys.LAST_WEEK, DateRange.lastWeek)
      .set(StandardDateRangeKeys.LAST_BUSINESS_WEEK, DateRange.lastBusinessWeek)
      .set(StandardDateRangeKeys.ALL_TIME, DateRange.allTime)
      .get(key);
    if (!rangeOf) throw new Error(`no such date range key: ${key}`);
    return rangeOf(today);
  }

  /** The first day. */
  getStartDate(): GoogDate {
    return this.start;
  }

  /** The last day. */
  getEndDate(): GoogDate {
    return this.end;
  }

  /** Tells whether the instant of `date` is between those of the ends. */
  contains(date: GoogDate): boolean {
    return this.start.valueOf() <= date.valueOf() && date.valueOf() <= this.end.valueOf();
  }

  /** Gives each day in turn. */
  iterator(): DayIterator {
    return new DayIterator(this);
  }
}

/** A number that grows with the day, whatever the time. */
const rankOf = (date: GoogDate): number =>
  (date.getFullYear() * 12 + date.getMonth()) * 32 + date.getDate();

/**
 * Gives a new date for each day of a range.
 * @final
 */
class DayIterator extends iter.Iterator<GoogDate> {
  private upcoming: GoogDate;
  private readonly lastRank: number;

  constructor(range: DateRange) {
    super();
    this.upcoming = range.getStartDate().clone();
    this.lastRank = rankOf(range.getEndDate());
  }

  override next(): IteratorResult<GoogDate> {
    const day = this.upcoming;
    // Written so that an invalid date ends the range.
    if (!(rankOf(day) <= this.lastRank)) return iter.ES6_ITERATOR_DONE;
    this.upcoming = plusDays(day, 1);
    return iter.createEs6IteratorYield(day);
  }
}

export {DayIterator as Iterator};
