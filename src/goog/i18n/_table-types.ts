/** @fileoverview The shapes of the locales' tables. */

/** Lists of days start on Sunday. Those of patterns run from the full length to the short one. */
export interface DateTimeSymbolsType {
  ERAS: string[];
  ERANAMES: string[];
  NARROWMONTHS: string[];
  STANDALONENARROWMONTHS: string[];
  MONTHS: string[];
  STANDALONEMONTHS: string[];
  SHORTMONTHS: string[];
  STANDALONESHORTMONTHS: string[];
  WEEKDAYS: string[];
  STANDALONEWEEKDAYS: string[];
  SHORTWEEKDAYS: string[];
  STANDALONESHORTWEEKDAYS: string[];
  NARROWWEEKDAYS: string[];
  STANDALONENARROWWEEKDAYS: string[];
  SHORTQUARTERS: string[];
  QUARTERS: string[];
  AMPMS: string[];
  DATEFORMATS: string[];
  TIMEFORMATS: string[];
  /** These join a time, `{0}`, to a date, `{1}`. */
  DATETIMEFORMATS: string[];
  /** With Monday as 0, as in the two that follow. */
  FIRSTDAYOFWEEK: number;
  WEEKENDRANGE: number[];
  FIRSTWEEKCUTOFFDAY: number;
  /** The code of the digit zero, unless it is ASCII's. */
  ZERODIGIT?: number;
  /** Patterns by skeleton, which only en_ISO has. */
  AVAILABLEFORMATS?: {[key: string]: string};
}

/** By power of ten, such as "1000", and then by plural form, of which "other" is always there. */
export type CompactPatterns = {[key: string]: {[key: string]: string}};

export type CompactSymbols = {
  COMPACT_DECIMAL_SHORT_PATTERN: CompactPatterns;
  COMPACT_DECIMAL_LONG_PATTERN?: CompactPatterns;
};

/** Patterns by the letters of the largest field that differs between the ends; "_" is that of one date. */
export type DateIntervalPatternMap = {[key: string]: string};

/** A map for each `DateTimeFormat.Format`. */
export type DateIntervalSymbols = {
  FULL_DATE: DateIntervalPatternMap;
  LONG_DATE: DateIntervalPatternMap;
  MEDIUM_DATE: DateIntervalPatternMap;
  SHORT_DATE: DateIntervalPatternMap;
  FULL_TIME: DateIntervalPatternMap;
  LONG_TIME: DateIntervalPatternMap;
  MEDIUM_TIME: DateIntervalPatternMap;
  SHORT_TIME: DateIntervalPatternMap;
  FULL_DATETIME: DateIntervalPatternMap;
  LONG_DATETIME: DateIntervalPatternMap;
  MEDIUM_DATETIME: DateIntervalPatternMap;
  SHORT_DATETIME: DateIntervalPatternMap;
  /** Joins two whole dates, `{0}` and `{1}`. */
  FALLBACK: string;
};

/** A map for each entry of `DateTimePatterns` that has no time. */
export type DateIntervalPatterns = {
  YEAR_FULL: DateIntervalPatternMap;
  YEAR_FULL_WITH_ERA: DateIntervalPatternMap;
  YEAR_MONTH_ABBR: DateIntervalPatternMap;
  YEAR_MONTH_FULL: DateIntervalPatternMap;
  YEAR_MONTH_SHORT: DateIntervalPatternMap;
  MONTH_DAY_ABBR: DateIntervalPatternMap;
  MONTH_DAY_FULL: DateIntervalPatternMap;
  MONTH_DAY_SHORT: DateIntervalPatternMap;
  MONTH_DAY_MEDIUM: DateIntervalPatternMap;
  MONTH_DAY_YEAR_MEDIUM: DateIntervalPatternMap;
  WEEKDAY_MONTH_DAY_MEDIUM: DateIntervalPatternMap;
  WEEKDAY_MONTH_DAY_YEAR_MEDIUM: DateIntervalPatternMap;
  DAY_ABBR: DateIntervalPatternMap;
};

/** Words such as "yesterday", by distance. */
export type RelativeDateTimeDirectionMap = {[key: string]: string};

/** The words, and the plural forms for the future and the past. */
export type StyleElement = {R: RelativeDateTimeDirectionMap; F: string; P: string};

/** A style that is missing is the same as the next longer one. */
export type RelativeDateTimeFormatStyles = {
  LONG: StyleElement;
  SHORT?: StyleElement;
  NARROW?: StyleElement;
};

/** The phrases of each unit. */
export type RelativeDateTimeSymbols = {
  YEAR: RelativeDateTimeFormatStyles;
  QUARTER: RelativeDateTimeFormatStyles;
  MONTH: RelativeDateTimeFormatStyles;
  WEEK: RelativeDateTimeFormatStyles;
  DAY: RelativeDateTimeFormatStyles;
  HOUR: RelativeDateTimeFormatStyles;
  MINUTE: RelativeDateTimeFormatStyles;
  SECOND: RelativeDateTimeFormatStyles;
};

/** Each has a long, a short and a narrow pattern. A missing start or middle is AND_START, and a missing pair is the end. */
export type ListFormatSymbols = {
  AND_START: string[];
  AND_TWO?: string[];
  AND_MIDDLE?: string[];
  AND_END?: string[];
  OR_START?: string[];
  OR_TWO?: string[];
  OR_MIDDLE?: string[];
  OR_END?: string[];
  UNIT_START?: string[];
  UNIT_TWO?: string[];
  UNIT_MIDDLE?: string[];
  UNIT_END?: string[];
};

/** A moment, `at`, or a stretch of the day. Times are written as "05:00". */
export type DayPeriodInfo = {
  at?: string;
  from?: string;
  before?: string;
  periodName: string;
  formatNames?: string[];
  standaloneNames?: string[];
};

/** The periods that a locale has. */
export type DayPeriods = {
  midnight?: DayPeriodInfo | null;
  noon?: DayPeriodInfo | null;
  morning1?: DayPeriodInfo | null;
  morning2?: DayPeriodInfo | null;
  afternoon1?: DayPeriodInfo | null;
  afternoon2?: DayPeriodInfo | null;
  evening1?: DayPeriodInfo | null;
  evening2?: DayPeriodInfo | null;
  night1?: DayPeriodInfo | null;
  night2?: DayPeriodInfo | null;
};

/** A layout (the digits, plus 16 if the sign follows, plus 32 if a space parts it), the local sign and the portable one. */
export type CurrencyTable = {[key: string]: [number, string, string]};
