/**
 * @fileoverview The shape of goog.i18n.DateTimePatterns.
 * @provide goog.i18n.DateTimePatternsType = DateTimePatternsType
 */

/** Patterns for DateTimeFormat. */
export interface DateTimePatternsType {
  YEAR_FULL: string;
  YEAR_FULL_WITH_ERA: string;
  YEAR_MONTH_ABBR: string;
  YEAR_MONTH_FULL: string;
  YEAR_MONTH_SHORT: string;
  MONTH_DAY_ABBR: string;
  MONTH_DAY_FULL: string;
  MONTH_DAY_SHORT: string;
  MONTH_DAY_MEDIUM: string;
  MONTH_DAY_YEAR_MEDIUM: string;
  WEEKDAY_MONTH_DAY_MEDIUM: string;
  WEEKDAY_MONTH_DAY_YEAR_MEDIUM: string;
  DAY_ABBR: string;
  MONTH_DAY_TIME_ZONE_SHORT: string;
}
