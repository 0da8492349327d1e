// The generated locale data: against the original's, against Intl, and in each output.
import fs from 'node:fs';
import vm from 'node:vm';
import * as esbuild from 'esbuild';
import fc from 'fast-check';
import {compileAgainst, PRODUCTION} from '../scripts/support/compile.ts';
import {inProject, ORIGINAL, ROOT} from '../scripts/support/paths.ts';
import {isolatedLibrary, readTree} from '../scripts/support/tree.ts';
import {COMMON_LOCALES, EXTENDED_LOCALES} from '../src/cldr/locale-names.ts';
import {HOMES} from '../src/cldr/namespaces.ts';
import {evaluate, Workspace} from './support/workspace.js';

const LOCALES = [...COMMON_LOCALES, ...EXTENDED_LOCALES];
const TABLES = HOMES.filter(({kind}) => kind !== 'rule');
const FORMATTERS = [
  'DateTimeFormat',
  'DateTimeParse',
  'NumberFormat',
  'MessageFormat',
  'DateIntervalFormat',
  'RelativeDateTimeFormat',
  'listFormat',
  'pluralRules',
  'ordinalRules',
].map((name) => `goog.i18n.${name}`);
const EVERYTHING = [
  ...FORMATTERS,
  ...TABLES.flatMap(({namespace}) => [namespace, `${namespace}Ext`]),
];

const load = (root, namespaces, defines = {}) =>
  vm.runInNewContext(isolatedLibrary(root, namespaces), {CLOSURE_UNCOMPILED_DEFINES: defines});
const [ours, original] = [ROOT, ORIGINAL].map((root) => load(root, EVERYTHING));
const moduleOf = (locale) => import(`reclosure/i18n/locale/${locale}`);
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, {numRuns, seed: 43});

/** Every value of one kind of table, by locale and path. */
function valuesOf(library, {table, namespace, kind}) {
  const owners =
    kind === 'global'
      ? [library.i18n]
      : [namespace, `${namespace}Ext`].map((name) => library.module.get(name));
  const values = new Map();
  const visit = (value, path) =>
    typeof value === 'object'
      ? Object.entries(value).forEach(([key, inner]) => visit(inner, `${path}.${key}`))
      : values.set(path, value);
  for (const [name, value] of owners.flatMap(Object.entries)) {
    if (name.startsWith(`${table}_`)) visit(value, name.slice(table.length + 1));
  }
  return values;
}

describe('the locale data', () => {
  for (const home of TABLES) {
    it(`of ${home.table} is the original's in 99.5% of its values, but for the locales that the manual lists`, () => {
      const [mine, theirs] = [ours, original].map((library) => valuesOf(library, home));
      // The plural forms of compact numbers are a deliberate addition.
      const paths = [...new Set([...theirs.keys(), ...mine.keys()])].filter(
        (path) => !/PATTERN\.\d+\.(?!other)/.test(path),
      );
      const different = paths.filter((path) => mine.get(path) !== theirs.get(path));
      const locales = [...new Set(different.map((path) => path.split('.')[0]))].sort().join(' ');
      const row = `| \`${home.table}\` | ${paths.length.toLocaleString('en')} | ${different.length} | ${locales} |`;
      expect(fs.readFileSync(inProject('docs/i18n.md'), 'utf8').includes(row))
        .withContext(`docs/i18n.md needs ${row}`)
        .toBeTrue();
      expect(different.length / paths.length).toBeLessThanOrEqual(0.005);
      expect(different.filter((path) => /^en(_US)?\./.test(path))).toEqual([]);
    });
  }

  it('has every namespace that the original has', () => {
    const tree = readTree(ROOT);
    const names = [...readTree(ORIGINAL).keys()].filter(
      (name) => /^goog\.(date|i18n|locale)\b/.test(name) && !name.endsWith('Tests'),
    );
    expect(names.length).toBeGreaterThan(3400);
    expect(names.filter((name) => !tree.has(name))).toEqual([]);
    expect(
      names.filter((name) => /_/.test(name) && !Object.keys(ours.i18n[name.slice(10)]).length),
    ).toEqual([]);
  });

  it("has the original's plural and ordinal rules for whole numbers", async () => {
    const {select: plural} = await import('reclosure/i18n/pluralRules');
    const {select: ordinal} = await import('reclosure/i18n/ordinalRules');
    const numbers = [...Array(230).keys(), 800, 1000, 1e6];
    for (const locale of COMMON_LOCALES) {
      (await moduleOf(locale)).useLocale();
      const {i18n} = load(ORIGINAL, ['goog.i18n.pluralRules', 'goog.i18n.ordinalRules'], {
        'goog.LOCALE': locale,
      });
      const forms = (...rules) => rules.map((select) => numbers.map((n) => select(n)).join());
      expect(forms(plural, ordinal))
        .withContext(locale)
        .toEqual(forms(i18n.pluralRules.select, i18n.ordinalRules.select));
    }
  });

  it("has Intl's plural forms for fractions, in a regional locale too", () => {
    for (const locale of ['lt', 'sr', 'lv', 'fil', 'ar', 'is', 'ru_RU', 'fr-FR']) {
      const {pluralRules} = load(ROOT, ['goog.i18n.pluralRules'], {'goog.LOCALE': locale}).i18n;
      const intl = new Intl.PluralRules(locale.replace('_', '-'));
      const numbers = sample(fc.nat(3000), 200).flatMap((n) => [n / 10, n / 100]);
      expect(numbers.filter((n) => pluralRules.select(n) !== intl.select(n)))
        .withContext(locale)
        .toEqual([]);
    }
  });
});

describe('parsing what was formatted', () => {
  const {i18n, date} = ours;

  it('gives the date back, in every locale and standard format', () => {
    const instants = sample(fc.integer({min: 0, max: 35e6}), 40).map((minutes) => minutes * 6e4);
    const failures = new Set();
    for (const locale of LOCALES) {
      const symbols = i18n[`DateTimeSymbols_${locale}`];
      for (const format of [8, 9, 10, 11]) {
        const [printer, parser] = [i18n.DateTimeFormat, i18n.DateTimeParse].map(
          (Type) => new Type(format, symbols),
        );
        for (const instant of instants) {
          const [text, parsed] = [
            printer.format(date.UtcDateTime.fromTimestamp(instant)),
            date.UtcDateTime.fromTimestamp(0),
          ];
          const isRead = parser.parse(text, parsed) === text.length;
          // Where a locale gives two months one short name, only the text can come back.
          const isAmbiguous =
            new Set(symbols.SHORTMONTHS).size < 12 && printer.format(parsed) === text;
          if (!isRead || (parsed.getTime() !== instant && !isAmbiguous))
            failures.add(`${locale} ${format}`);
        }
      }
    }
    expect([...failures]).toEqual([]);
  });

  it('gives the number back, in every locale and standard format', () => {
    const {Format} = i18n.NumberFormat;
    const wholes = sample(fc.integer(), 8);
    const cases = [
      [Format.DECIMAL, wholes.map((n) => n / 1000)],
      [Format.CURRENCY, wholes],
      [Format.PERCENT, wholes.map((n) => n / 100)],
      [Format.SCIENTIFIC, [3e7, -4e11]],
      ['0.0E0', [2.5e-9]],
    ];
    const failures = LOCALES.flatMap((locale) =>
      cases.flatMap(([format, values]) => {
        const formatter = new i18n.NumberFormat(
          format,
          undefined,
          0,
          i18n[`NumberFormatSymbols_${locale}`],
        );
        return values.every((value) => formatter.parse(formatter.format(value)) === value)
          ? []
          : `${locale} ${format}`;
      }),
    );
    expect(failures).toEqual([]);
  });
});

describe('choosing a locale', () => {
  const SHOW = `[new DateTimeFormat(DateTimeFormat.Format.LONG_DATE).format(new Date(2021, 2, 4)),
    new NumberFormat(NumberFormat.Format.COMPACT_LONG).format(1e6),
    new MessageFormat('{N, plural, one {# jour} other {# jours}}').format({'N': 1.5})].join('|')`;
  const FRENCH = '4 mars 2021|1 million|1,5 jour';
  const NAMES = ['DateTimeFormat', 'NumberFormat', 'MessageFormat'];
  const show = ({i18n}) =>
    new Function(...NAMES, `return ${SHOW}`)(...NAMES.map((name) => i18n[name]));

  it('by goog.LOCALE selects the tables that the original does', () => {
    const current = (library) =>
      JSON.stringify(
        [
          library.i18n.DateTimeSymbols,
          library.i18n.DateTimePatterns,
          library.i18n.NumberFormatSymbols,
          library.i18n.NumberFormatSymbols_u_nu_latn,
          library.module.get('goog.i18n.dateIntervalSymbols').getDateIntervalSymbols(),
          library.module.get('goog.i18n.DurationSymbols').getDurationSymbols(),
          library.i18n.DayPeriods.getDayPeriods(),
        ].map((table) => table && Object.entries(table).sort()),
      );
    for (const locale of ['zh-TW', 'ar_SA', 'unknown']) {
      const [mine, theirs] = [ROOT, ORIGINAL].map((root) =>
        current(load(root, EVERYTHING, {'goog.LOCALE': locale})),
      );
      expect(mine).withContext(locale).toBe(theirs);
    }
  });

  it('by goog.LOCALE drops the others from compiled code, while an assignment still works', async () => {
    const source = `goog.provide('app');
      ${[...NAMES, 'DateTimeSymbols', 'DateTimeSymbols_de'].map((name) => `goog.require('goog.i18n.${name}');`).join('')}
      console.log(${SHOW.replace(/\b(\w+Format)\b/g, 'goog.i18n.$1')});
      goog.i18n.DateTimeSymbols = goog.i18n.DateTimeSymbols_de;
      console.log(new goog.i18n.DateTimeFormat('MMMM').format(new Date(2021, 2, 4)));
      console.log(new goog.i18n.NumberFormat(goog.i18n.NumberFormat.Format.COMPACT_LONG).format(2e9));`;
    const file = new Workspace({'app.js': source}).path('app.js');
    const {code, warnings} = await compileAgainst(ROOT, [file], 'app', [
      ...PRODUCTION,
      '--define=goog.LOCALE=fr',
      '--warning_level=VERBOSE',
    ]);
    expect([warnings, ...evaluate(code).logged]).toEqual(['', FRENCH, 'März', '2 milliards']);
    expect(code).not.toMatch(/Januarie|gennaio|duisend|af_ZA|Intl/);
  });

  it('by its ES module bundles that locale alone', async () => {
    const contents = `${NAMES.map((name) => `import {${name}} from 'reclosure/i18n/${name}';`).join('')}
      import {useLocale} from 'reclosure/i18n/locale/fr_FR';
      useLocale();
      console.log(${SHOW});`;
    const [{text}] = (
      await esbuild.build({stdin: {contents, resolveDir: ROOT}, bundle: true, write: false})
    ).outputFiles;
    expect(evaluate(text).logged).toEqual([FRENCH]);
    expect(text).not.toMatch(/Januarie|gennaio/);
  });

  it('by its script works on the exported bundle, which has English alone', () => {
    const [bundle, french] = ['reclosure.min.js', 'locales/fr.js'].map((file) =>
      fs.readFileSync(inProject('dist', file), 'utf8'),
    );
    const {goog} = evaluate(bundle, french);
    expect([
      show(goog),
      goog.i18n.DateTimeSymbols_fr.MONTHS[0],
      goog.i18n.DateTimeSymbols_en.MONTHS[0],
    ]).toEqual([FRENCH, 'janvier', 'January']);
    expect(bundle.includes('janvier')).toBeFalse();
  });

  it('with a recent goog.FEATURESET_YEAR leaves to Intl what the original does', () => {
    const results = (root, defines) => {
      const library = load(root, FORMATTERS, {
        'goog.FEATURESET_YEAR': 2022,
        'goog.LOCALE': 'de',
        ...defines,
      });
      const {i18n, date} = library;
      const [Relative, Span] = ['RelativeDateTimeFormat', 'DateIntervalFormat'].map((name) =>
        library.module.get(`goog.i18n.${name}`),
      );
      const moment = new date.UtcDateTime(2021, 2, 4, 5, 6);
      const unused = {...i18n.DateTimeSymbols, MONTHS: []};
      return [
        ...[0, 1, 5, 11, 12].map((format) =>
          new i18n.DateTimeFormat(format, unused).format(moment),
        ),
        ...[1, 2, 3, 4].map((format) => new i18n.NumberFormat(format).format(-1234.5678)),
        new Span(2).format(moment, new date.Interval(0, 1)),
        new Relative('auto').format(-2, Relative.Unit.DAY),
        new Relative().isNativeMode(),
        new i18n.listFormat.ListFormat().format(['a', 'b', 'c']),
        i18n.pluralRules.select(1, 1),
        i18n.ordinalRules.select(1),
      ];
    };
    for (const defines of [
      {},
      {'goog.i18n.ECMASCRIPT_INTL_OPT_OUT': true},
      {'goog.LOCALE': 'af'},
    ]) {
      expect(results(ROOT, defines))
        .withContext(JSON.stringify(defines))
        .toEqual(results(ORIGINAL, defines));
    }
    expect(results(ROOT, {})[1]).toBe('4. März 2021');
  });
});

describe('a malformed message', () => {
  it('gives an error whose cause says where the mistake is', () => {
    const {MessageFormat} = load(ROOT, ['goog.i18n.MessageFormat']).i18n;
    const causeOf = (message) => {
      try {
        return new MessageFormat(message).format({N: 1});
      } catch (error) {
        return error.cause.message.replace(` of the message "${message}"`, '');
      }
    };
    expect(
      ["'{' {A} b}", '{A} {N', 'a {}', 'a {N, plural, one {b}}', '{N, select, {a}}'].map(causeOf),
    ).toEqual([
      'No { opens the } at index 9',
      'No } closes the { at index 4',
      "No parameter's name follows the { at index 2",
      'No "other" is in the choice at index 2',
      'No keyword comes before the { at index 12',
    ]);
  });
});
