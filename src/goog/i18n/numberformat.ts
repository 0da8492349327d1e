/**
 * @fileoverview Prints and reads numbers, percentages and amounts of money.
 * @provide goog.i18n.NumberFormat = NumberFormat
 * @provide goog.i18n.NumberFormat.CurrencyStyle
 * @provide goog.i18n.NumberFormat.Format
 */

import {FEATURESET_YEAR} from '../../base/base.js';
import * as asserts from '../asserts/asserts.js';
import type {IntlOptions} from './_intl-locale.js';
import {IntlNumberPrinter} from './_intl-number.js';
import {parseNumber} from './_number-parse.js';
import {type NumberPattern, parsePattern} from './_number-pattern.js';
import {type Precision, printNumber} from './_number-printer.js';
import {CompactNumberFormatSymbols} from './compactnumberformatsymbols.js';
import * as currency from './currency.js';
import {NumberFormatSymbols, NumberFormatSymbols_u_nu_latn} from './numberformatsymbols.js';
import type {Type as NumberSymbols} from './numberformatsymbolstype.js';

/** The patterns that every locale has. */
export enum Format {
  DECIMAL = 1,
  SCIENTIFIC,
  PERCENT,
  CURRENCY,
  COMPACT_SHORT,
  COMPACT_LONG,
}

/** Which sign stands for a currency. */
export enum CurrencyStyle {
  /** The one that is used at home: "$". */
  LOCAL,
  /** One that tells it from other common currencies: "US$". */
  PORTABLE,
  /** One that is unique: "USD $". */
  GLOBAL,
}

/** How a large number is shortened: not at all, to "1.2B", or to "1.2 billion". */
export enum CompactStyle {
  NONE,
  SHORT,
  LONG,
}

/** A unit of compact numbers: its power of ten, and the text around the digits. */
export type CompactNumberUnit = {
  divisorBase: number;
  negative_prefix: string;
  negative_suffix: string;
  prefix: string;
  suffix: string;
};

let asciiDigits = false;

function standardPattern(format: number, symbols: NumberSymbols, code: string): string {
  if (format === Format.CURRENCY) return currency.adjustPrecision(symbols.CURRENCY_PATTERN, code);
  if (format === Format.SCIENTIFIC) return symbols.SCIENTIFIC_PATTERN;
  if (format === Format.PERCENT) return symbols.PERCENT_PATTERN;
  if (format >= Format.DECIMAL && format <= Format.COMPACT_LONG) return symbols.DECIMAL_PATTERN;
  throw new Error('Unsupported pattern type.');
}

function signOf(code: string, style: number | undefined): string {
  if (style === CurrencyStyle.GLOBAL) return currency.getGlobalCurrencySignWithFallback(code);
  if (style === CurrencyStyle.PORTABLE) return currency.getPortableCurrencySignWithFallback(code);
  return currency.getLocalCurrencySignWithFallback(code);
}

function intlStyle(format: number, code: string, style: number | undefined): IntlOptions {
  if (format === Format.SCIENTIFIC) return {'notation': 'scientific', 'maximumFractionDigits': 0};
  if (format !== Format.CURRENCY)
    return {'style': format === Format.PERCENT ? 'percent' : 'decimal'};
  const places = currency.isAvailable(code) ? currency.CurrencyInfo[code][0] % 8 : 2;
  return {
    'style': 'currency',
    'currency': code,
    'currencyDisplay': style === CurrencyStyle.GLOBAL ? 'code' : 'symbol',
    'minimumFractionDigits': places,
    'maximumFractionDigits': places,
  };
}

function refuseMixedLimits(isMixed: boolean): void {
  if (isMixed) throw new Error("Can't combine significant digits and minimum fraction digits");
}

/** A compiled pattern, such as "#,##0.00". docs/i18n.md describes them. Halves round away from zero. */
export class NumberFormat {
  /** Whether new formatters leave the decimal, scientific, percent and currency formats to Intl. */
  static USE_ECMASCRIPT_I18N_NUMFORMAT: boolean = FEATURESET_YEAR >= 2020;

  private readonly ownSymbols: NumberSymbols | undefined;
  private readonly source: string;
  private readonly pattern: NumberPattern;
  private readonly precision: Precision = {significant: 0, trailingZeros: false, base: null};
  private readonly compactStyle: CompactStyle;
  private readonly intl: IntlNumberPrinter | undefined;

  /**
   * Takes a pattern or a `Format`. The currency is an ISO 4217 code, by default the locale's, and its
   * style is a `CurrencyStyle`.
   */
  constructor(
    pattern: number | string,
    currencyCode?: string,
    currencyStyle?: number,
    symbols?: NumberSymbols,
  ) {
    if (currencyCode && !currency.isValid(currencyCode))
      throw new TypeError('Currency must be valid ISO code');
    this.ownSymbols = symbols;
    const table = this.symbols();
    const code = currencyCode ? currencyCode.toUpperCase() : table.DEF_CURRENCY_CODE;
    const format = typeof pattern === 'number' ? pattern : 0;
    this.source = typeof pattern === 'number' ? standardPattern(pattern, table, code) : pattern;
    this.pattern = parsePattern(this.source, table, (run) =>
      run[1] ? code : signOf(code, currencyStyle),
    );
    this.compactStyle = Math.max(format - Format.CURRENCY, CompactStyle.NONE) as CompactStyle;
    if (this.compactStyle) {
      this.setMinimumFractionDigits(0);
      this.setMaximumFractionDigits(2);
      this.setSignificantDigits(2);
    } else if (usesIntl() && format) {
      this.intl = new IntlNumberPrinter(intlStyle(format, code, currencyStyle));
      // Under Intl, the setters start from the same limits in every format.
      this.pattern.minFraction = 0;
      this.pattern.maxFraction = 3;
    }
  }

  /** Sets whether all formatters use the locale's symbols for ASCII digits. */
  static setEnforceAsciiDigits(enforce: boolean): void {
    asciiDigits = enforce;
  }

  /** Tells whether all formatters use ASCII digits. */
  static isEnforceAsciiDigits(): boolean {
    return asciiDigits;
  }

  private symbols(): NumberSymbols {
    return this.ownSymbols || (asciiDigits ? NumberFormatSymbols_u_nu_latn : NumberFormatSymbols);
  }

  private activeIntl(): IntlNumberPrinter | undefined {
    return usesIntl() ? this.intl : undefined;
  }

  /** Sets how many digits the fraction is filled up to. There must be no significant digits. */
  setMinimumFractionDigits(count: number): NumberFormat {
    refuseMixedLimits(count > 0 && this.precision.significant > 0);
    const intl = this.activeIntl();
    if (intl) intl.hasOwnFraction ||= count !== this.pattern.minFraction;
    this.pattern.minFraction = count;
    return this;
  }

  /** How many digits the fraction is filled up to. */
  getMinimumFractionDigits(): number {
    return this.pattern.minFraction;
  }

  /** Sets how many digits the fraction is rounded to: 308 at most. */
  setMaximumFractionDigits(count: number): NumberFormat {
    if (count > 308) throw new Error('Unsupported maximum fraction digits: ' + count);
    const intl = this.activeIntl();
    if (intl) intl.hasOwnFraction ||= count !== this.pattern.maxFraction;
    this.pattern.maxFraction = count;
    return this;
  }

  /** How many digits the fraction is rounded to. */
  getMaximumFractionDigits(): number {
    return this.pattern.maxFraction;
  }

  /** Shortens the fraction so that at most this many digits count; 0 for no limit. The integer part stays whole. */
  setSignificantDigits(count: number): NumberFormat {
    refuseMixedLimits(count >= 0 && this.pattern.minFraction > 0);
    this.precision.significant = count;
    return this;
  }

  /** The limit on significant digits; 0 for none. */
  getSignificantDigits(): number {
    return this.precision.significant;
  }

  /** Sets whether zeros fill the fraction up to the significant digits. */
  setShowTrailingZeros(show: boolean): NumberFormat {
    this.precision.trailingZeros = show;
    return this;
  }

  /** Shows compact numbers in the unit that `base` has, or with null each in its own. */
  setBaseFormatting(base: number | null): NumberFormat {
    asserts.assert(base === null || isFinite(base), 'The base %s is not finite.', base);
    this.precision.base = base;
    return this;
  }

  /** The number that decides the compact unit, if any. */
  getBaseFormatting(): number | null {
    return this.precision.base;
  }

  /** Prints a number. */
  format(value: number): string {
    const pattern = this.pattern;
    const precision = this.precision;
    if (pattern.minFraction > pattern.maxFraction)
      throw new Error('Min value must be less than max value');
    const intl = this.activeIntl();
    if (intl) return intl.print(value, pattern, precision, asciiDigits, this.ownSymbols?.PERCENT);
    const units = this.compactStyle
      ? (this.compactStyle === CompactStyle.LONG &&
          CompactNumberFormatSymbols.COMPACT_DECIMAL_LONG_PATTERN) ||
        CompactNumberFormatSymbols.COMPACT_DECIMAL_SHORT_PATTERN
      : null;
    return printNumber(value, pattern, precision, this.symbols(), units);
  }

  /**
   * Reads a number, or gives NaN. It starts at `position[0]`, and moves that past the number.
   * Compact numbers cannot be read.
   */
  parse(text: string, position?: number[] | null): number {
    if (this.compactStyle) throw new Error('Parsing of compact numbers is unimplemented');
    const symbols = this.symbols();
    if (
      this.activeIntl() &&
      isNaN(parseNumber(text, [position?.[0] ?? 0], this.pattern, symbols))
    ) {
      // Under Intl, every format also reads a bare number.
      return parseNumber(text, position || [0], parsePattern('#', symbols, String), symbols);
    }
    return parseNumber(text, position || [0], this.pattern, symbols);
  }

  /** Tells whether the currency's sign comes before the digits. */
  isCurrencyCodeBeforeValue(): boolean {
    const intl = this.activeIntl();
    if (intl) return intl.startsWithCurrency();
    return /^[^#0]*¤|^[^¤]*$/.test(this.source);
  }
}

// Read only after its definition, since only then does the compiler fold it and drop the code for Intl.
const usesIntl = (): boolean => NumberFormat.USE_ECMASCRIPT_I18N_NUMFORMAT;
