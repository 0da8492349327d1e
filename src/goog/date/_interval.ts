/** @fileoverview A length of time in calendar units. */

import * as asserts from '../asserts/asserts.js';

const DURATION =
  /^(-?)P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

/**
 * Years, months, days, hours, minutes and seconds, none of which is converted into another.
 * @final
 */
export class Interval {
  static readonly YEARS: string = 'y';
  static readonly MONTHS: string = 'm';
  static readonly DAYS: string = 'd';
  static readonly HOURS: string = 'h';
  static readonly MINUTES: string = 'n';
  static readonly SECONDS: string = 's';

  years: number;
  months: number;
  days: number;
  hours: number;
  minutes: number;
  seconds: number;

  /** Takes the six amounts, or one unit and its amount: `new Interval(Interval.DAYS, 3)`. */
  constructor(
    years?: number | string,
    months?: number,
    days?: number,
    hours?: number,
    minutes?: number,
    seconds?: number,
  ) {
    const amountOf = (unit: string, positional?: number): number =>
      (typeof years !== 'string' ? positional : years === unit ? months : 0) || 0;
    this.years = amountOf('y', years as number | undefined);
    this.months = amountOf('m', months);
    this.days = amountOf('d', days);
    this.hours = amountOf('h', hours);
    this.minutes = amountOf('n', minutes);
    this.seconds = amountOf('s', seconds);
  }

  /** Reads an XML Schema duration, such as "-P1Y2MT3.5S"; null if it is none. */
  static fromIsoString(duration: string): Interval | null {
    const match = DURATION.exec(duration);
    if (!match) return null;
    const amount = (group: number): number => Number(match[1] + match[group]);
    return new Interval(amount(2), amount(3), amount(4), amount(5), amount(6), amount(7));
  }

  /** An XML Schema duration, with the zero amounts if `verbose`; null if the signs are mixed. */
  toIsoString(verbose?: boolean): string | null {
    const amounts = amountsOf(this);
    const isNegative = amounts.some((amount) => amount < 0);
    if (isNegative && amounts.some((amount) => amount > 0)) return null;
    const parts = amounts.map((amount, i) =>
      amount || verbose ? Math.abs(amount) + 'YMDHMS'[i] : '',
    );
    const date = parts.slice(0, 3).join('');
    const time = parts.slice(3).join('') || (date ? '' : '0S');
    return (isNegative ? '-P' : 'P') + date + (time && 'T' + time);
  }

  /** Tells whether each amount is the same: a day does not equal 24 hours. */
  equals(other: Interval): boolean {
    const others = amountsOf(other);
    return amountsOf(this).every((amount, i) => amount === others[i]);
  }

  /** A copy. */
  clone(): Interval {
    return this.times(1);
  }

  /** Tells whether every amount is zero. */
  isZero(): boolean {
    return amountsOf(this).every((amount) => amount === 0);
  }

  /** An interval of the same length in the other direction. */
  getInverse(): Interval {
    return this.times(-1);
  }

  /** A new interval with each amount multiplied by `n`. */
  times(n: number): Interval {
    return new Interval(
      this.years * n,
      this.months * n,
      this.days * n,
      this.hours * n,
      this.minutes * n,
      this.seconds * n,
    );
  }

  /** The length in seconds, with 24 hours to a day. There must be no years or months. */
  getTotalSeconds(): number {
    asserts.assert(!this.years && !this.months, 'Years and months have no fixed length.');
    return this.seconds + 60 * (this.minutes + 60 * (this.hours + 24 * this.days));
  }

  /** Adds each amount of `other` to this one's. */
  add(other: Interval): void {
    this.years += other.years;
    this.months += other.months;
    this.days += other.days;
    this.hours += other.hours;
    this.minutes += other.minutes;
    this.seconds += other.seconds;
  }
}

function amountsOf({years, months, days, hours, minutes, seconds}: Interval): number[] {
  return [years, months, days, hours, minutes, seconds];
}
