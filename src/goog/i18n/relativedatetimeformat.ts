/**
 * @fileoverview Puts a distance in time into words: "in 3 days", "last year".
 * @provide goog.i18n.RelativeDateTimeFormat = RelativeDateTimeFormat
 */

import {global} from '../../base/base.js';
import * as asserts from '../asserts/asserts.js';
import {intlLocale} from './_intl-locale.js';
import {pluralPhrase} from './_plural-phrase.js';
import * as LocaleFeature from './localefeature.js';
import * as tables from './relativedatetimesymbols.js';

/** Whether a distance is always a number, or a word such as "yesterday" where the locale has one. */
export enum NumericOption {
  ALWAYS = 'always',
  AUTO = 'auto',
}

/** How far the words are shortened. */
export enum Style {
  LONG,
  SHORT,
  NARROW,
}

/** What a distance counts. */
export enum Unit {
  YEAR,
  QUARTER,
  MONTH,
  WEEK,
  DAY,
  HOUR,
  MINUTE,
  SECOND,
}

const INTL_STYLES = ['long', 'short', 'narrow'];
const INTL_UNITS = ['year', 'quarter', 'month', 'week', 'day', 'hour', 'minute', 'second'];

/**
 * Formats distances in one style.
 * @final
 */
export class RelativeDateTimeFormat {
  private readonly numeric: NumericOption;
  private readonly style: Style;
  /** Null if the work is left to Intl. */
  private readonly symbols: tables.RelativeDateTimeSymbols | null;

  /** By default with numbers, in the long style, and in the current locale. */
  constructor(numeric?: NumericOption, style?: Style, symbols?: tables.RelativeDateTimeSymbols) {
    this.numeric = numeric || NumericOption.ALWAYS;
    this.style = style || Style.LONG;
    asserts.assert(/^(always|auto)$/.test(this.numeric), 'Invalid opt_numeric value');
    asserts.assert(INTL_STYLES[this.style], 'Style must be LONG, SHORT, or NARROW');
    this.symbols = LocaleFeature.USE_ECMASCRIPT_I18N_RDTF
      ? null
      : symbols || tables.getRelativeDateTimeSymbols();
  }

  /** A negative quantity, and -0, are in the past. */
  format(quantity: number, unit: Unit): string {
    asserts.assertNumber(quantity, 'Quantity must be a number');
    asserts.assert(INTL_UNITS[unit], 'Unit must be one of the supported values');
    if (LocaleFeature.USE_ECMASCRIPT_I18N_RDTF) return this.formatWithIntl(quantity, unit);
    const phrases = this.phrasesOf(unit);
    if (!phrases) return '';
    const word = this.numeric === NumericOption.AUTO ? phrases.R?.['' + quantity] : '';
    return (
      word ||
      pluralPhrase(quantity > 0 || 1 / quantity > 0 ? phrases.F : phrases.P, Math.abs(quantity))
    );
  }

  private formatWithIntl(quantity: number, unit: Unit): string {
    if (!this.hasNativeRdtf()) return '';
    const options = {'numeric': this.numeric, 'style': INTL_STYLES[this.style]};
    return new (global['Intl'] as {[key: string]: any})['RelativeTimeFormat'](
      intlLocale(),
      options,
    )['format'](quantity, INTL_UNITS[unit]);
  }

  private phrasesOf(unit: Unit): tables.StyleElement | undefined {
    if (!this.symbols) return undefined;
    const {YEAR, QUARTER, MONTH, WEEK, DAY, HOUR, MINUTE, SECOND} = this.symbols;
    const {LONG, SHORT, NARROW} =
      [YEAR, QUARTER, MONTH, WEEK, DAY, HOUR, MINUTE, SECOND][unit] ?? YEAR;
    return (this.style === Style.NARROW && NARROW) || (this.style !== Style.LONG && SHORT) || LONG;
  }

  /** The style. */
  getFormatStyle(): Style {
    return this.style;
  }

  /** Whether words may stand for numbers. */
  getNumericMode(): NumericOption {
    return this.numeric;
  }

  /**
   * The locale's word for this distance, if it has one.
   * @deprecated Intl cannot tell, so under it there is never one.
   */
  isOffsetDefinedForUnit(unit: Unit, offset: string | number): string | undefined {
    return this.phrasesOf(unit)?.R?.['' + Number(offset)] || undefined;
  }

  /** Tells whether this formatter leaves its work to Intl. */
  isNativeMode(): boolean {
    return !this.symbols;
  }

  /** Tells whether the engine has Intl.RelativeTimeFormat. */
  hasNativeRdtf(): boolean {
    return !!global['Intl']?.['RelativeTimeFormat'];
  }
}
