/** @fileoverview Writing numbers for the chart server. */

import {assert} from '../asserts/asserts.js';
import {EncodingType} from './_chart-enums.js';

/** The digits of the simple encoding. */
export const CHART_VALUES: string =
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

/** The digits of the extended encoding, which uses two for each value. */
export const CHART_VALUES_EXTENDED: string = CHART_VALUES + '-.';

/** The greatest number of the extended encoding. */
export const EXTENDED_UPPER_BOUND: number = 4095;

/** The values that a chart spans. */
export class Scale {
  least: number = Infinity;
  greatest: number = -Infinity;

  widen(values: (number | null)[]): void {
    values.forEach((value) => {
      if (value == null) return;
      if (value < this.least) this.least = value;
      if (value > this.greatest) this.greatest = value;
    });
  }
}

function encodeValue(
  value: number | null,
  encoding: EncodingType,
  scale: Scale,
  flat: number,
): string {
  const {least, greatest} = scale;
  assert(least <= greatest, 'minValue should be less than or equal to maxValue');
  const isExtended = encoding == EncodingType.EXTENDED;
  if (value == null || !(value >= least && value <= greatest)) return isExtended ? '__' : '_';
  if (encoding == EncodingType.TEXT) return String(value);

  const fraction = greatest > least ? (value - least) / (greatest - least) : flat;
  if (!isExtended) return CHART_VALUES.charAt(Math.round(fraction * (CHART_VALUES.length - 1)));
  const level = Math.floor(fraction * EXTENDED_UPPER_BOUND);
  return CHART_VALUES_EXTENDED.charAt(level >> 6) + CHART_VALUES_EXTENDED.charAt(level & 63);
}

/**
 * The series as text. A value that is missing or off the scale becomes a gap. On a scale of one
 * value, `flat` is the fraction of the height to use.
 */
export function encodeSeries(
  series: (number | null)[][],
  encoding: EncodingType,
  scale: Scale,
  flat: number,
): string {
  const isText = encoding == EncodingType.TEXT;
  const encodeOne = (values: (number | null)[]): string =>
    Array.from(values)
      .map((value: any) => encodeValue(value, encoding, scale, flat))
      .join(isText ? ',' : '');
  return series.map(encodeOne).join(isText ? '|' : ',');
}
