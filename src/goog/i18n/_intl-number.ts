/** @fileoverview Prints the standard number formats through Intl. */

import {roundedDigits} from './_decimal.js';
import {intlDigits, type IntlOptions, intlLocale} from './_intl-locale.js';
import type {NumberPattern} from './_number-pattern.js';
import type {Precision} from './_number-printer.js';

/** One part of a printed number, as `formatToParts` gives it. */
type Part = {[key: string]: string};

const partsOf = (formatter: Intl.NumberFormat, value: number): Part[] =>
  formatter.formatToParts(value) as object[] as Part[];

/** How many digits the parts of this type have. A lone 0 before the point is none. */
const digitsIn = (parts: Part[], type: string): number =>
  parts.reduce(
    (count, part) =>
      part['type'] === type && part['value'] !== '0' ? count + part['value'].length : count,
    0,
  );

/** Keeps the locale that was current when it was made. */
export class IntlNumberPrinter {
  /** Whether a setter has changed the digits of the fraction from Intl's own for the style. */
  hasOwnFraction = false;
  private readonly style: IntlOptions;
  private readonly locale: string = intlLocale();
  private readonly formatters: {[key: string]: Intl.NumberFormat | undefined} = {};

  constructor(style: IntlOptions) {
    this.style = style;
  }

  /** `percentSign` replaces Intl's own. */
  print(
    value: number,
    {minFraction, maxFraction}: NumberPattern,
    {significant, trailingZeros}: Precision,
    ascii: boolean,
    percentSign?: string,
  ): string {
    // Intl lets significant digits run past the most digits of the fraction.
    const isTooFine = Math.abs(value) < 1 && significant > maxFraction;
    const shown = isTooFine
      ? Math.sign(value) * +`${roundedDigits(Math.abs(value), maxFraction)}e${-maxFraction}`
      : value;
    let formatter =
      significant > 0
        ? this.formatter(ascii, 'Significant', 1, significant)
        : this.formatter(ascii, this.hasOwnFraction ? 'Fraction' : '', minFraction, maxFraction);
    if (trailingZeros) {
      // Unlike in Intl, the zeros right after the point count.
      const parts = partsOf(formatter, shown);
      const places = significant - digitsIn(parts, 'integer');
      if (digitsIn(parts, 'fraction') < places)
        formatter = this.formatter(ascii, 'Fraction', places, places);
    }
    if (!percentSign) return formatter.format(shown);
    return partsOf(formatter, shown)
      .map((part) => (part['type'] === 'percentSign' ? percentSign : part['value']))
      .join('');
  }

  startsWithCurrency(): boolean {
    const parts = partsOf(this.formatter(true, '', 0, 0), 1);
    return parts.find((part) => /currency|integer/.test(part['type']))?.['type'] === 'currency';
  }

  /** `kind` says which digits `least` and `most` limit. If it is empty, the style decides. */
  private formatter(ascii: boolean, kind: string, least: number, most: number): Intl.NumberFormat {
    const key = [ascii, kind, least, most].join();
    if (!this.formatters[key]) {
      const options: IntlOptions = {
        'numberingSystem': intlDigits(this.locale, ascii),
        ...this.style,
      };
      const highest = kind === 'Fraction' ? 20 : 21;
      if (kind) {
        options[`minimum${kind}Digits`] = Math.min(Math.max(least, 0), highest);
        options[`maximum${kind}Digits`] = Math.min(Math.max(most, 0), highest);
      }
      this.formatters[key] = new Intl.NumberFormat(this.locale, options);
    }
    return this.formatters[key]!;
  }
}
