/**
 * @fileoverview Dates, times and intervals of the Gregorian calendar.
 * @provide goog.date
 * @provide goog.date.Date
 * @provide goog.date.DateLike
 * @provide goog.date.DateTime
 * @provide goog.date.Interval
 * @provide goog.date.month
 * @provide goog.date.weekDay
 */

export {
  getNumberOfDaysInMonth,
  getWeekNumber,
  getYearOfWeek,
  isLeapYear,
  isLongIsoYear,
  month,
  MS_PER_DAY,
  weekDay,
} from './_calendar.js';
export * from './_compare.js';
export {Date, type DateLike} from './_date.js';
export {DateTime, setIso8601DateTime} from './_datetime.js';
export {Interval} from './_interval.js';
