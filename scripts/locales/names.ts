/** The tables of goog.locale: the names of regions and languages, and the languages of each script. */
import type {Cldr, Locale} from '../../src/cldr/cldr.js';
import {COMMON_LOCALES, EXTENDED_LOCALES} from '../../src/cldr/locale-names.js';
import type {Json} from '../../src/cldr/packages.js';
import {fill} from '../../src/cldr/skeletons.js';
import * as own from './name-overrides.js';
import {constant, type GeneratedSources} from './source.js';

const LOCALES = [...COMMON_LOCALES, ...EXTENDED_LOCALES];

const section = (locale: Locale, file: string): Json =>
  locale.read('localenames', file)?.localeDisplayNames[file] ?? {};

const codesIn = (names: Json) => Object.keys(names).filter((code) => !code.includes('-alt-'));

const tableOf = (
  codes: string[],
  nameOf: (code: string) => string,
  overrides: Record<string, string> = {},
) =>
  Object.fromEntries(
    [...new Set(codes)].sort().map((code) => [code, overrides[code] ?? nameOf(code)]),
  );

export function nameSources(cldr: Cldr): GeneratedSources {
  const english = cldr.locale('en');
  /** CLDR gives the code itself where a locale has no name. */
  const nameIn = (locale: Locale, file: string, code: string): string =>
    [locale, english]
      .map((one) => section(one, file))
      .map((names) => names[`${code}-alt-${own.ALTERNATIVES[code]}`] ?? names[code])
      .find((name) => name && name !== code) ?? code;
  const languageName = (locale: Locale, code: string): string => {
    const [, detail] = code.split('_');
    const isListed = code in section(english, 'languages');
    const name = nameIn(locale, 'languages', isListed ? code : cldr.locale(code).language);
    if (!detail) return name;
    const {localePattern} = locale.read('localenames', 'localeDisplayNames').localeDisplayNames
      .localeDisplayPattern;
    return fill(
      localePattern,
      name,
      nameIn(locale, detail.length === 4 ? 'scripts' : 'territories', detail),
    );
  };
  const localeOr = (...names: string[]) =>
    cldr.locale(names.find((name) => LOCALES.includes(name)) ?? 'en');

  const regions = codesIn(section(english, 'territories')).filter((code) => !/^X[AB]$/.test(code));
  const countries = regions.filter(
    (code) => /^[A-Z]/.test(code) && !own.NOT_COUNTRIES.includes(code),
  );
  const languages = [
    ...codesIn(section(english, 'languages')).map((code) => code.replace('-', '_')),
    ...LOCALES.filter((name) => /^[a-z]+_[A-Z][a-z]{3}$/.test(name)),
    ...own.FURTHER_LANGUAGES,
  ].filter((code) => !own.UNLISTED_LANGUAGES.includes(code));
  const {likelySubtags} = cldr.supplemental('likelySubtags');
  const nativeCountry = (code: string): string => {
    const locale = cldr.locale(code);
    if (code.includes('_')) return nameIn(locale, 'territories', locale.statedRegion!);
    const [language, script] = (likelySubtags[`und-${code}`] ?? 'en').split('-');
    return nameIn(
      localeOr(`${language}_${script}_${code}`, `${language}_${code}`, language),
      'territories',
      code,
    );
  };

  const byScript: Record<string, string[]> = {...own.FURTHER_SCRIPTS};
  for (const [key, {_scripts = []}] of Object.entries<Json>(
    cldr.supplemental('languageData').languageData,
  )) {
    const language = key.split('-')[0];
    for (const script of _scripts)
      byScript[script] = [...new Set([...(byScript[script] ?? []), language])];
  }

  const type = '{[key: string]: {[key: string]: string}}';
  const doc = 'Names by code, under "COUNTRY" and "LANGUAGE".';
  const regional = LOCALES.filter((name) => cldr.locale(name).statedRegion && name.includes('_'));
  return {
    'locale/data/_countries': constant(
      'In alphabetical order.',
      'countries',
      'string[]',
      countries,
    ),
    'locale/data/_defaultlocalenameconstants': constant(doc, 'defaultLocaleNameConstants', type, {
      COUNTRY: tableOf(regions, (code) => nameIn(english, 'territories', code)),
      LANGUAGE: tableOf(languages, (code) => languageName(english, code)),
    }),
    'locale/data/_nativenameconstants': constant(doc, 'nativeNameConstants', type, {
      COUNTRY: tableOf(
        [...countries, ...regional, ...Object.keys(own.NATIVE_COUNTRIES)],
        nativeCountry,
        own.NATIVE_COUNTRIES,
      ),
      LANGUAGE: tableOf(
        languages,
        (code) => languageName(localeOr(code), code),
        own.NATIVE_LANGUAGES,
      ),
    }),
    'locale/data/_scripttolanguages': constant(
      'By ISO 15924 code.',
      'scriptToLanguages',
      '{[key: string]: string[]}',
      byScript,
    ),
  };
}
