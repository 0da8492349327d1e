/** A file for each locale: an ES module, and a script to load after the exported bundle. */
import {literal, ruleLiteral} from './literals.js';
import type {LocaleData} from './locale-data.js';
import {COMMON_LOCALES, EXTENDED_LOCALES, LATIN} from './locale-names.js';
import {creditLine, HOMES, setterOf, type Home} from './namespaces.js';
import type {Table} from './table.js';

export const LOCALE_MODULES = 'dist/esm/locales';
export const LOCALE_SCRIPTS = 'dist/locales';

const LATIN_NUMBERS = `NumberFormatSymbols${LATIN}`;
const hasDayPeriods = (locale: string) => /^zh_(Hant|TW|Hant_TW)$/.test(locale);
const codeOf = ({kind}: Home, table: Table) =>
  kind === 'rule' ? ruleLiteral(table['rule']) : literal(table);

/** `owners` knows the first module that holds each table, which later ones take it from. */
function esModule(locale: string, data: LocaleData, owners: Map<Table, string>): string {
  const definitions = HOMES.map((home) => {
    const {table} = home;
    const owner = owners.get(data[table][locale]);
    if (owner) return `import {${table}} from './${owner}.js';`;
    owners.set(data[table][locale], locale);
    return `const ${table} = ${codeOf(home, data[table][locale])};`;
  });
  const latin = data.NumberFormatSymbols[locale + LATIN];
  const calls = HOMES.map(
    ({table}) =>
      `  use${table}(${table}${table === 'NumberFormatSymbols' ? `, ${LATIN_NUMBERS}` : ''});`,
  );
  return [
    ...HOMES.map(
      (home) =>
        `import {${setterOf(home)} as use${home.table}} from '../goog/i18n/${home.file}.js';`,
    ),
    `import * as periods from '../goog/i18n/dayperiodsymbols.js';`,
    ...definitions,
    `const ${LATIN_NUMBERS} = ${latin ? literal(latin) : 'NumberFormatSymbols'};`,
    `export {${HOMES.map(({table}) => table).join(', ')}, ${LATIN_NUMBERS}};`,
    'export function useLocale() {',
    ...calls,
    `  periods.setDayPeriods(${hasDayPeriods(locale) ? 'periods.DayPeriods_zh_Hant' : 'null'});`,
    '}\n',
  ].join('\n');
}

function script(locale: string, data: LocaleData): string {
  const lines = HOMES.map((home) => {
    const {kind, namespace, table} = home;
    const code = codeOf(home, data[table][locale]);
    if (kind === 'rule') return `${namespace}.setRule(${code});`;
    return kind === 'global'
      ? `${namespace} = ${namespace}_${locale} = ${code};`
      : `${namespace}.set${table}(${namespace}.${table}_${locale} = ${code});`;
  });
  const latin = data.NumberFormatSymbols[locale + LATIN];
  const latinCode = latin
    ? `goog.i18n.NumberFormatSymbols_${locale}${LATIN} = ${literal(latin)}`
    : 'goog.i18n.NumberFormatSymbols';
  const periods = hasDayPeriods(locale) ? 'goog.i18n.DayPeriods.DayPeriods_zh_Hant' : 'null';
  return `${lines.join('\n')}\ngoog.i18n.${LATIN_NUMBERS} = ${latinCode};\ngoog.i18n.DayPeriods.setDayPeriods(${periods});\n`;
}

function declarations(): string {
  const lines = HOMES.map((home) => {
    const setter = `typeof import('../goog/i18n/${home.file}.js').${setterOf(home)}`;
    return `export const ${home.table}: Parameters<${setter}>[0];\n`;
  });
  return `${lines.join('')}export const ${LATIN_NUMBERS}: typeof NumberFormatSymbols;
/** Makes all of these tables the current ones. */
export function useLocale(): void;
`;
}

/** By their paths from the package's root. */
export function localeFiles(data: LocaleData, version: string): Map<string, string> {
  const files = new Map([[`${LOCALE_MODULES}/locale.d.ts`, declarations()]]);
  const owners = new Map<Table, string>();
  for (const locale of [...COMMON_LOCALES, ...EXTENDED_LOCALES]) {
    files.set(
      `${LOCALE_MODULES}/${locale}.js`,
      `${creditLine(version)}\n${esModule(locale, data, owners)}`,
    );
    files.set(`${LOCALE_SCRIPTS}/${locale}.js`, `${creditLine(version)}\n${script(locale, data)}`);
  }
  return files;
}
