/**
 * Where the original's value is not that of CLDR's JSON, and programs would show it. The original
 * came through ICU, which drops unconfirmed data and has a few locales of its own.
 */
import type {Json} from './packages.js';
import type {Table} from './table.js';

/** Gives each of several locales the same value. */
function byLocale<T>(values: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(values).flatMap(([names, value]) =>
      names.split(' ').map((name) => [name, value]),
    ),
  );
}

const times = (full: string, long: string, medium?: string, short?: string) => ({
  timeFormats: {full, long, ...(medium && {medium, short})},
});

/** Changes to CLDR's calendar, made before any table is derived from it. */
export const CALENDARS = byLocale<Record<string, Json>>({
  'ca_AD ca_FR ca_IT es_EA es_GQ es_IC': times('H:mm:ss zzzz', 'H:mm:ss z'),
  'en_MV': {
    'dateTimeFormats-atTime': {
      standard: {full: "{1} 'at' {0}", long: "{1} 'at' {0}", medium: '{1}, {0}', short: '{1}, {0}'},
    },
  },
  'fa_AF': times('H:mm:ss zzzz', 'H:mm:ss z', 'HH:mm:ss', 'HH:mm'),
  'iw': times('HH:mm:ss zzzz', 'HH:mm:ss z'),
  'ko_KP': times('a h:mm:ss zzzz', 'a h:mm:ss z'),
  'so_DJ so_ET': {timeFormats: {medium: 'h:mm:ss a', short: 'h:mm a'}},
  'sv_FI': times('HH.mm.ss zzzz', 'HH.mm.ss z', 'HH.mm.ss', 'HH.mm'),
  'yo_BJ': times('HH:mm:ss zzzz', 'HH:mm:ss z', 'HH:mm:ss', 'HH:mm'),
});

/** Changes to single patterns, by their paths from the table's name. These use the finer periods of the day. */
export const PATTERNS = byLocale<Record<string, string>>({
  'zh_HK zh_Hant_HK zh_Hant_MO': {
    'DateIntervalSymbols.SHORT_TIME.a': 'Bh:mm至Bh:mm',
    'DateIntervalSymbols.SHORT_DATETIME.a': 'd/M/y Bh:mm至Bh:mm',
  },
  'zh_TW zh_Hant zh_Hant_TW': {
    'DateTimePatterns.MONTH_DAY_TIME_ZONE_SHORT': 'M月d日 Bh:mm [zzzz]',
    'DateIntervalSymbols.SHORT_TIME.a': 'Bh:mm – Bh:mm',
    'DateIntervalSymbols.SHORT_TIME.hm': 'Bh:mm–h:mm',
    'DateIntervalSymbols.SHORT_DATETIME.a': 'y/M/d Bh:mm – Bh:mm',
    'DateIntervalSymbols.SHORT_DATETIME.hm': 'y/M/d Bh:mm–h:mm',
  },
});

/** Changes to the finished number symbols. */
export const NUMBER_SYMBOLS = byLocale<Table>({
  // These countries have two currencies in use.
  'af_NA en_NA naq naq_NA': {DEF_CURRENCY_CODE: 'NAD'},
  'dz dz_BT': {DEF_CURRENCY_CODE: 'BTN'},
  'mo': {DEF_CURRENCY_CODE: 'MDL'},
  'yi yi_001': {DEF_CURRENCY_CODE: 'EUR'},
  'en_AT en_BE en_DE en_FI en_NL en_SI': {CURRENCY_PATTERN: '¤#,##0.00'},
  'en_ZA': {DECIMAL_SEP: ',', GROUP_SEP: '\u00a0'},
  'lo lo_LA si si_LK': {SCIENTIFIC_PATTERN: '0'},
  'en_US_POSIX': {
    PERMILL: '0/00',
    INFINITY: 'INF',
    DECIMAL_PATTERN: '0.######',
    SCIENTIFIC_PATTERN: '0.000000E+000',
    PERCENT_PATTERN: '0%',
    CURRENCY_PATTERN: '¤\u00a00.00',
  },
});

/** What `DateTimeSymbols_en_ISO` has in place of English's. */
export const ISO_SYMBOLS: Table = {
  DATEFORMATS: ['EEEE, y MMMM dd', 'y MMMM d', 'y MMM d', 'yyyy-MM-dd'],
  TIMEFORMATS: ['HH:mm:ss v', 'HH:mm:ss z', 'HH:mm:ss', 'HH:mm'],
  AVAILABLEFORMATS: {Md: 'M/d', MMMMd: 'MMMM d', MMMd: 'MMM d'},
  FIRSTDAYOFWEEK: 0,
  FIRSTWEEKCUTOFFDAY: 3,
};

// The JSON does not say which values a language states and which it inherits, nor which are
// unconfirmed. These lists of languages do, where it changes a table.
const languages = (list: string) => new Set(list.split(' '));

/** Those that state the root's pattern for a skeleton as their own. */
export const STATES_ROOT_PATTERN: Record<string, Set<string> | undefined> = {
  yMd: languages('af bho en-CA en-SE fr-CA ha ii ksh lt mg ne om ps rw sah sd se sn sv zgh zu'),
  yMMMd: languages('dz kok ml om sah zgh'),
};
/** Those that state the root's long compact numbers as their own. */
export const STATES_ROOT_COMPACT = languages('ig mi ps qu');
/** Those whose lists of units are the root's. */
export const ROOT_UNIT_LISTS = languages(
  'brx bs-Cyrl doi dz fur gsw jgo ks mai mni os sa su tt ug wae yi',
);
/** Those whose short and narrow "and" lists are the root's. */
export const ROOT_SHORT_LISTS = languages(
  'brx bs-Cyrl doi dz ee fur fy gsw jgo ks ksh lb mai mni mt os sa se su tt ug wae yi',
);
/** Those whose short and narrow "or" lists are their long one. */
export const LONG_OR_LISTS = languages('da gu mr pa pcm sw');
/** Those that state their long relative days again as the short ones. */
export const REPEATS_RELATIVE_DAYS = languages('as gl my ne rm si yo yue');
