/** The tables of currencies. */
import type {Cldr} from '../../src/cldr/cldr.js';
import {currencyDigits} from '../../src/cldr/number-tables.js';
import type {Value} from '../../src/cldr/table.js';
import * as own from './currency-overrides.js';
import {constant, type GeneratedSources} from './source.js';

export function currencySources(cldr: Cldr): GeneratedSources {
  const english = cldr.locale('en');
  const {currencies} = english.read('numbers', 'currencies').numbers;
  const symbolOf = (code: string): string => currencies[code]?.symbol ?? code;
  const localSign = (code: string): string =>
    own.LOCAL_SIGNS[code] ?? currencies[code]?.['symbol-alt-narrow'] ?? symbolOf(code);
  const info = (code: string): Value => [
    (own.DIGITS[code] ?? currencyDigits(english, code)) +
      (own.SIGN_AFTER.includes(code) ? 16 : 0) +
      (own.SPACED.includes(code) ? 32 : 0),
    localSign(code),
    own.PORTABLE_SIGNS[code] ?? symbolOf(code),
  ];
  const sign = (code: string) => own.CODE_MAP_SIGNS[code] ?? localSign(code);
  const table = (codes: string[], entry: (code: string) => Value) =>
    Object.fromEntries(codes.map((code) => [code, entry(code)]));
  const deprecated = '@deprecated Use goog.i18n.currency.';
  return {
    'i18n/data/_currencies':
      "import type {CurrencyTable} from '../_table-types.js';\n\n" +
      constant(
        'The currencies that are known.',
        'CurrencyInfo',
        'CurrencyTable',
        table(own.COMMON, info),
      ) +
      constant(
        'The rarer currencies.',
        'CurrencyInfoTier2',
        'CurrencyTable',
        table(own.RARE, info),
      ),
    'i18n/data/_currency-signs':
      constant(
        deprecated,
        'currencyCodeMap',
        '{[key: string]: string}',
        table(own.COMMON_IN_CODE_MAP, sign),
      ) +
      constant(
        deprecated,
        'currencyCodeMapTier2',
        '{[key: string]: string}',
        table(own.RARE_IN_CODE_MAP, sign),
      ),
  };
}
