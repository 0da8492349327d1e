/** The tables that the library's source holds itself: English, and the day periods. */
import type {Cldr} from '../../src/cldr/cldr.js';
import {literal} from '../../src/cldr/literals.js';
import type {LocaleData} from '../../src/cldr/locale-data.js';
import {HOMES} from '../../src/cldr/namespaces.js';
import type {Json} from '../../src/cldr/packages.js';
import type {GeneratedSources} from './source.js';

/** The type of a table and its file, where those are not the table's own name and `_table-types`. */
const TYPES: Record<string, string[] | undefined> = {
  DateTimeSymbols: ['DateTimeSymbolsType'],
  DateTimePatterns: ['DateTimePatternsType', 'datetimepatternstype'],
  NumberFormatSymbols: ['Type', 'numberformatsymbolstype'],
  CompactNumberFormatSymbols: ['CompactSymbols'],
  DurationSymbols: ['DurationSymbols', 'durationsymboltypes'],
};

function dayPeriods(cldr: Cldr): string {
  const rules = cldr.supplemental('dayPeriods').dayPeriodRuleSet.zh;
  const names = cldr.locale('zh_Hant').calendar.dayPeriods.format.wide;
  const periods = Object.entries<Json>(rules)
    .sort(([, a], [, b]) => (a._from ?? '').localeCompare(b._from ?? ''))
    .map(([name, {_at, _from, _before}]) => [
      name,
      {
        ...(_at ? {at: _at} : {from: _from, before: _before}),
        formatNames: [names[name]],
        periodName: name,
      },
    ]);
  return `import type {DayPeriods} from '../_table-types.js';

/** The periods of Traditional Chinese, whose standard patterns use them. */
export const DayPeriods_zh_Hant: DayPeriods = ${literal(Object.fromEntries(periods), () => true)};`;
}

export function englishSources(data: LocaleData, cldr: Cldr): GeneratedSources {
  const sources: GeneratedSources = {'i18n/data/_day-periods': dayPeriods(cldr)};
  for (const {table, file, kind} of HOMES) {
    const english = data[table]['en'];
    const [type, from = '_table-types'] = TYPES[table] ?? [table];
    sources[`i18n/data/_${file}-en`] =
      kind === 'rule'
        ? `export function english(n: number, i: number, v: number): string { return ${english['rule'] as string}; }`
        : `import type {${type}} from '../${from}.js';\n\n/** The table for English. */\nexport const ${table}_en: ${type} = ${literal(english)};`;
  }
  return sources;
}
