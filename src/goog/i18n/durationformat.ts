/**
 * @fileoverview Puts a length of time into words: "1 hr 30 min".
 * @provide goog.i18n.DurationFormat
 */

import * as asserts from '../asserts/asserts.js';
import {pluralPhrase} from './_plural-phrase.js';
import * as tables from './durationsymbols.js';
import type {DurationSymbols} from './durationsymboltypes.js';
import {ListFormat, ListFormatStyle, ListFormatType} from './listformat.js';

/** How far the units are shortened. */
export enum DurationFormatStyle {
  SHORT,
  LONG,
  NARROW,
}

/** The keys of a duration, from the largest unit to the smallest. */
export enum DurationFormatUnit {
  YEAR = 'years',
  MONTH = 'months',
  WEEK = 'weeks',
  DAY = 'days',
  HOUR = 'hours',
  MINUTE = 'minutes',
  SECOND = 'seconds',
}

/** Amounts that are not negative. The keys must be quoted in compiled code. */
export type DurationLike = {
  years?: number;
  months?: number;
  weeks?: number;
  days?: number;
  hours?: number;
  minutes?: number;
  seconds?: number;
};

/** The settings of a formatter. */
export type DurationFormatOptions = {style: DurationFormatStyle};

const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];

/**
 * Formats durations in one style.
 * @final
 */
export class DurationFormat {
  private readonly style: DurationFormatStyle;
  private readonly symbols: DurationSymbols;

  /** By default in the short style, and in the current locale. */
  constructor(options?: DurationFormatOptions, symbols?: DurationSymbols) {
    this.style = options?.style || DurationFormatStyle.SHORT;
    asserts.assert(this.style >= 0 && this.style <= 2, 'Style must be LONG, SHORT, NARROW');
    this.symbols = symbols || tables.getDurationSymbols();
  }

  /** Lists every unit that `duration` has, even one that is zero. */
  format(duration: DurationLike): string {
    const {YEAR, MONTH, WEEK, DAY, HOUR, MINUTE, SECOND} = this.symbols;
    const phrases: string[] = [];
    [YEAR, MONTH, WEEK, DAY, HOUR, MINUTE, SECOND].forEach((styles, i) => {
      const amount = (duration as {[key: string]: number | undefined})[UNITS[i]];
      if (amount == null) return;
      asserts.assertNumber(amount, 'Quantity must be a number');
      asserts.assert(amount >= 0, 'Duration value should not be less than zero.');
      const forms =
        (this.style === DurationFormatStyle.LONG && styles.LONG) ||
        (this.style !== DurationFormatStyle.SHORT && styles.NARROW) ||
        styles.SHORT;
      phrases.push(forms ? pluralPhrase(forms, amount) : '');
    });
    return new ListFormat({type: ListFormatType.UNIT, style: ListFormatStyle.NARROW}).format(
      phrases,
    );
  }
}
