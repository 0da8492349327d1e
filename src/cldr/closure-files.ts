/** The locales' part of the Closure tree: a value for each locale, and a switch that the compiler folds. */
import {ruleLiteral, tableLiteral} from './literals.js';
import type {LocaleData} from './locale-data.js';
import {EXTENDED_LOCALES, LATIN} from './locale-names.js';
import {creditLine, HOMES, type Home} from './namespaces.js';
import type {Table} from './table.js';

/** What follows the code of one file of closure/goog/i18n. */
export interface DataSection {
  home: Home;
  /** Whether it is for the `Ext` file, which has no other code. */
  isExtension: boolean;
  path: string;
  /** The namespaces that it defines. */
  provides: string[];
  text: string;
}

/** The type of each table that has a public one, under goog.i18n. */
const TYPES: Record<string, string | undefined> = {
  DateTimeSymbols: 'DateTimeSymbolsType',
  DateTimePatterns: 'DateTimePatternsType',
  NumberFormatSymbols: 'NumberFormatSymbolsType.Type',
  DateIntervalSymbols: 'dateIntervalSymbols.DateIntervalSymbols',
  DateIntervalPatterns: 'dateIntervalPatterns.DateIntervalPatterns',
  RelativeDateTimeSymbols: 'relativeDateTimeSymbols.RelativeDateTimeSymbols',
  DurationSymbols: 'DurationSymbolTypes.DurationSymbols',
  ListFormatSymbols: 'ListFormatSymbols.ListFormatSymbols',
};

/** Finds the start of a section. */
export const SECTION_START = /^\/\/ Locale data from CLDR /m;

const spellingsOf = (locale: string): string[] => [
  ...new Set([locale, locale.replaceAll('_', '-')]),
];

const casesOf = (locale: string): string =>
  spellingsOf(locale)
    .map((name) => `case '${name}':`)
    .join(' ');

const switchOf = (branches: string[]): string =>
  `switch (goog.LOCALE) {\n${branches.map((line) => `  ${line} break;\n`).join('')}}\n`;

function ruleSection(owner: string, tables: Record<string, Table>): string {
  const localesOf = new Map<string, string[]>();
  for (const [locale, {rule}] of Object.entries(tables)) {
    if (rule !== tables['en'].rule)
      localesOf.set(ruleLiteral(rule), [...(localesOf.get(ruleLiteral(rule)) ?? []), locale]);
  }
  // The compiler folds a search in a constant string, and analyses it far sooner than 1,400 cases.
  return [...localesOf]
    .map(([rule, locales]) => {
      const names = locales.flatMap(spellingsOf).join(' ');
      return `if (' ${names} '.indexOf(' ' + goog.LOCALE + ' ') >= 0)\n  ${owner}.setRule(${rule});\n`;
    })
    .join('');
}

const isExtended = (locale: string) => EXTENDED_LOCALES.includes(locale.replace(LATIN, ''));

function tableSection(
  home: Home,
  tables: Record<string, Table>,
  isExtension: boolean,
  hasModules: boolean,
): [string[], string] {
  const {table, namespace, kind} = home;
  const locales = Object.keys(tables).filter(
    (name) => name !== 'en' && isExtended(name) === isExtension,
  );
  const common = !hasModules ? namespace : isExtension ? 'common' : 'exports';
  const extension = hasModules ? 'exports' : `${namespace}Ext`;
  const nameOf = (locale: string) =>
    kind === 'global'
      ? `${namespace}_${locale}`
      : `${isExtended(locale) ? extension : common}.${table}_${locale}`;
  // English is defined before the section, and so is every common locale before an extension.
  const defined = new Map<Table, string>();
  for (const locale of isExtension
    ? Object.keys(tables)
        .filter((name) => !isExtended(name))
        .reverse()
    : []) {
    defined.set(tables[locale], nameOf(locale));
  }
  defined.set(tables['en'], nameOf('en'));
  const definitions = locales.map((locale) => {
    const same = defined.get(tables[locale]);
    if (!same) defined.set(tables[locale], nameOf(locale));
    const type = same || !TYPES[table] ? '' : ` {!goog.i18n.${TYPES[table]}}`;
    return `/** @const${type} */\n${nameOf(locale)} = ${same ?? tableLiteral(tables[locale])};\n`;
  });
  const choose = (locale: string) => {
    if (kind === 'module') return `${common}.set${table}(${nameOf(locale)});`;
    const latin = nameOf(locale + LATIN in tables ? locale + LATIN : locale);
    return `${namespace} = ${nameOf(locale)};${table === 'NumberFormatSymbols' ? ` ${namespace}${LATIN} = ${latin};` : ''}`;
  };
  const branches = locales
    .filter((name) => !name.endsWith(LATIN))
    .map((name) => `${casesOf(name)} ${choose(name)}`);
  return [
    kind === 'global' ? locales.map(nameOf) : [],
    `${definitions.join('')}\n${switchOf(branches)}`,
  ];
}

/** Without `hasModules` the sections are for the jar, in which every file is a script. */
export function dataSections(data: LocaleData, version: string, hasModules = true): DataSection[] {
  return HOMES.flatMap((home) =>
    (home.kind === 'rule' ? [false] : [false, true]).map((isExtension) => {
      const tables = data[home.table];
      const [provides, code] =
        home.kind === 'rule'
          ? [[], ruleSection(hasModules ? 'exports' : home.namespace, tables)]
          : tableSection(home, tables, isExtension, hasModules);
      const path = `closure/goog/i18n/${home.file}${isExtension ? 'ext' : ''}.js`;
      return {home, isExtension, path, provides, text: `${creditLine(version)}\n\n${code}`};
    }),
  );
}
