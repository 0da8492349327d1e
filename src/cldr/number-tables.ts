/** The tables about numbers. */
import type {Locale} from './cldr.js';
import {NUMBER_SYMBOLS, STATES_ROOT_COMPACT} from './overrides.js';
import type {Json} from './packages.js';
import {PLURAL_FORMS, same, type Table} from './table.js';

/** Regions of several countries, which CLDR gives no currency. */
const CURRENCY_OF_AREA: Record<string, string> = {'419': 'MXN'};

function currencyOf(locale: Locale): string {
  const {region} = locale.cldr.supplemental('currencyData').currencyData;
  const inUse = (code: string) =>
    (region[code] ?? [])
      .flatMap((entry: Json) => Object.entries(entry))
      .find(([, {_to, _tender}]: Json) => !_to && _tender !== 'false')?.[0];
  return (
    CURRENCY_OF_AREA[locale.region] ??
    inUse(locale.region) ??
    inUse(locale.cldr.locale(locale.language).region) ??
    'USD'
  );
}

export function currencyDigits(locale: Locale, currency: string): number {
  const {fractions} = locale.cldr.supplemental('currencyData').currencyData;
  return Number((fractions[currency] ?? fractions.DEFAULT)._digits);
}

/** `system` is a numbering system, by default the locale's own. */
export function numberFormatSymbols(locale: Locale, system = locale.numberingSystem): Table {
  const read = (key: string): Json => locale.numbers[`${key}-numberSystem-${system}`];
  const symbols = read('symbols');
  const [zero] = locale.digits;
  const currency = currencyOf(locale);
  const decimals = locale.statedRegion ? currencyDigits(locale, currency) : 2;
  const fraction = decimals ? '.' + '0'.repeat(decimals) : '';
  return {
    DECIMAL_SEP: symbols.decimal,
    GROUP_SEP: symbols.group,
    PERCENT: symbols.percentSign,
    // A formatter counts up from one UTF-16 unit.
    ZERO_DIGIT: system === 'latn' || zero.length > 1 ? '0' : zero,
    PLUS_SIGN: symbols.plusSign,
    MINUS_SIGN: symbols.minusSign,
    EXP_SYMBOL: symbols.exponential,
    PERMILL: symbols.perMille,
    INFINITY: symbols.infinity,
    NAN: symbols.nan,
    DECIMAL_PATTERN: read('decimalFormats').standard,
    SCIENTIFIC_PATTERN: read('scientificFormats').standard,
    PERCENT_PATTERN: read('percentFormats').standard,
    CURRENCY_PATTERN: read('currencyFormats').standard.replaceAll('.00', fraction),
    DEF_CURRENCY_CODE: currency,
    ...NUMBER_SYMBOLS.get(locale.name),
  };
}

/** For each power of ten: the `other` form, and those plural forms that differ from it. */
function compactPatterns(formats: Record<string, string>): Table {
  const table: Table = {};
  const zerosOf = (pattern: string) => /0+/.exec(pattern)?.[0];
  for (let power = 3; power <= 19; power++) {
    const patternOf = (form: string) =>
      formats[`${10 ** power}-count-${form}`]?.replaceAll("'.'", '.');
    const other = patternOf('other');
    if (!other) continue;
    const forms = PLURAL_FORMS.map((form) => [form, patternOf(form) ?? other]).filter(
      ([form, pattern]) =>
        form === 'other' || (pattern !== other && zerosOf(pattern) === zerosOf(other)),
    );
    table[10 ** power] = Object.fromEntries(forms);
  }
  return table;
}

export function compactNumberFormatSymbols(locale: Locale): Table {
  const formats = locale.numbers['decimalFormats-numberSystem-latn'];
  const short = compactPatterns(formats.short.decimalFormat);
  const long = compactPatterns(formats.long.decimalFormat);
  const root = locale.cldr.root.numbers['decimalFormats-numberSystem-latn'];
  const hasLong = !same(formats.long, root.long) || locale.isIn(STATES_ROOT_COMPACT);
  return {
    COMPACT_DECIMAL_SHORT_PATTERN: short,
    ...(hasLong && {COMPACT_DECIMAL_LONG_PATTERN: long}),
  };
}
