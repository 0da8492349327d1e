/** Every table of every locale: derived from CLDR, and stored as each one's difference from a relative. */
import {Cldr, type Locale} from './cldr.js';
import * as dates from './date-tables.js';
import {COMMON_LOCALES, EXTENDED_LOCALES, LATIN, WITH_OWN_DIGITS} from './locale-names.js';
import * as numbers from './number-tables.js';
import {ISO_SYMBOLS, PATTERNS} from './overrides.js';
import {readJson} from './packages.js';
import * as phrases from './phrase-tables.js';
import {pluralRule} from './plural-rules.js';
import {mapValues, same, type Table} from './table.js';

/** The release that the original's tables came from. */
export const CLDR_VERSION = '43.1.0';

const DERIVATIONS = {
  DateTimeSymbols: dates.dateTimeSymbols,
  DateTimePatterns: dates.dateTimePatterns,
  DateIntervalSymbols: dates.dateIntervalSymbols,
  DateIntervalPatterns: dates.dateIntervalPatterns,
  NumberFormatSymbols: numbers.numberFormatSymbols,
  CompactNumberFormatSymbols: numbers.compactNumberFormatSymbols,
  RelativeDateTimeSymbols: phrases.relativeDateTimeSymbols,
  DurationSymbols: phrases.durationSymbols,
  ListFormatSymbols: phrases.listFormatSymbols,
  pluralRule: (locale: Locale) => pluralRule(locale, 'cardinal'),
  ordinalRule: (locale: Locale) => pluralRule(locale, 'ordinal'),
};

export type TableName = keyof typeof DERIVATIONS;
export const TABLE_NAMES = Object.keys(DERIVATIONS) as TableName[];

/** By table, then by locale. Equal tables of one language are one object. */
export type LocaleData = Record<TableName, Record<string, Table>>;

/** The relative whose entries a locale shares, then the entries that it has of its own. */
type Stored = [relative: string | null, own?: Table];

const languageOf = (locale: string) => locale.split('_')[0];

export function deriveLocaleData(version: string): LocaleData {
  const cldr = new Cldr(version);
  const data = mapValues(DERIVATIONS, () => ({})) as LocaleData;
  for (const name of [...COMMON_LOCALES, ...EXTENDED_LOCALES]) {
    const locale = cldr.locale(name);
    for (const table of TABLE_NAMES) data[table][name] = DERIVATIONS[table](locale);
    for (const [path, pattern] of Object.entries(PATTERNS.get(name) ?? {})) {
      const [table, ...keys] = path.split('.');
      const last = keys.pop()!;
      keys.reduce((inner, key) => inner[key] as Table, data[table as TableName][name])[last] =
        pattern;
    }
    if (WITH_OWN_DIGITS.includes(name)) {
      data.NumberFormatSymbols[name + LATIN] = numbers.numberFormatSymbols(locale, 'latn');
    }
  }
  data.DateTimeSymbols['en_ISO'] = {...data.DateTimeSymbols['en'], ...ISO_SYMBOLS};
  return mapValues(data, (tables) => expand(compact(tables))) as LocaleData;
}

function compact(tables: Record<string, Table>): Record<string, Stored> {
  const earlier: string[] = [];
  return mapValues(tables, (table, locale) => {
    let best: Stored = [null, table];
    const keys = Object.keys(table);
    for (const relative of earlier.filter((other) => languageOf(other) === languageOf(locale))) {
      if (!same(Object.keys(tables[relative]), keys)) continue;
      const own = Object.entries(table).filter(
        ([key, value]) => !same(value, tables[relative][key]),
      );
      if (own.length >= Object.keys(best[1] ?? {}).length) continue;
      best = own.length ? [relative, Object.fromEntries(own)] : [relative];
    }
    if (best[1]) earlier.push(locale);
    return best;
  });
}

function expand(stored: Record<string, Stored>): Record<string, Table> {
  const tables: Record<string, Table> = {};
  for (const [locale, [relative, own]] of Object.entries(stored)) {
    tables[locale] = relative && !own ? tables[relative] : {...tables[relative!], ...own};
  }
  return tables;
}

/** The text of each table's file, by its name. A line for each locale keeps changes readable. */
export function storedFiles(data: LocaleData): [name: string, text: string][] {
  return TABLE_NAMES.map((table) => {
    const lines = Object.entries(compact(data[table])).map(
      ([locale, stored]) => `"${locale}":${JSON.stringify(stored)}`,
    );
    return [`${table}.json`, `{\n${lines.join(',\n')}\n}\n`];
  });
}

export function readLocaleData(folder: string): LocaleData {
  return mapValues(DERIVATIONS, (_, table) =>
    expand(readJson(folder, `${table}.json`)),
  ) as LocaleData;
}
