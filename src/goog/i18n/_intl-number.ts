/** @fileoverview Prints the standard number formats through Intl. */

import {intlDigits, type IntlOptions, intlLocale} from './_intl-locale.js';
import type {NumberPattern} from './_number-pattern.js';
import type {Precision} from './_number-printer.js';

/** One part of a printed number, as `formatToParts` gives it. */
type Part = {[key: string]: string};

export class IntlNumberPrinter {
  /** Whether a setter has changed the digits of the fraction from Intl's own for the style. */
  hasOwnFraction = false;
  private readonly style: IntlOptions;
  private key = '';
  private formatter!: Intl.NumberFormat;

  constructor(style: IntlOptions) {
    this.style = style;
  }

  /** `percentSign` replaces Intl's own. */
  print(
    value: number,
    pattern: NumberPattern,
    precision: Precision,
    ascii: boolean,
    percentSign?: string,
  ): string {
    this.configure(pattern, precision, ascii);
    // Intl lets significant digits run past the most digits of the fraction.
    const isTooFine = Math.abs(value) < 1 && precision.significant > pattern.maxFraction;
    const shown = isTooFine ? +value.toFixed(pattern.maxFraction) : value;
    if (!percentSign) return this.formatter.format(shown);
    return this.partsOf(shown)
      .map((part) => (part['type'] === 'percentSign' ? percentSign : part['value']))
      .join('');
  }

  startsWithCurrency(pattern: NumberPattern, precision: Precision, ascii: boolean): boolean {
    this.configure(pattern, precision, ascii);
    return (
      this.partsOf(1).find((part) => /currency|integer/.test(part['type']))?.['type'] === 'currency'
    );
  }

  private partsOf(value: number): Part[] {
    return this.formatter.formatToParts(value) as object[] as Part[];
  }

  private configure(
    {minFraction, maxFraction}: NumberPattern,
    {significant, trailingZeros}: Precision,
    ascii: boolean,
  ): void {
    const key = [minFraction, maxFraction, significant, trailingZeros, ascii].join();
    if (key === this.key) return;
    const options: IntlOptions = {
      'numberingSystem': intlDigits(ascii),
      ...this.style,
    };
    if (significant > 0) {
      const most = Math.min(significant, 21);
      options['maximumSignificantDigits'] = most;
      options['minimumSignificantDigits'] = trailingZeros ? most : 1;
    } else if (this.hasOwnFraction) {
      options['minimumFractionDigits'] = Math.min(Math.max(minFraction, 0), 20);
      options['maximumFractionDigits'] = Math.min(Math.max(maxFraction, 0), 20);
    }
    this.formatter = new Intl.NumberFormat(intlLocale(), options);
    this.key = key;
  }
}
