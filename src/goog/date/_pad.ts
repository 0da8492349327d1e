/** @fileoverview Padding for the fields of a date, which need none of `padNumber`'s generality. */

/** A natural number with zeros before it, to at least `width` digits. NaN stays as it is. */
export function pad(value: number, width: number): string {
  let text = '' + value;
  while (text.length < width && value >= 0) text = '0' + text;
  return text;
}

/** The size of an offset in minutes, as two-digit hours and minutes. */
export function hoursAndMinutes(offset: number, separator: string): string {
  const minutes = Math.round(Math.abs(offset));
  return pad(Math.floor(minutes / 60), 2) + separator + pad(minutes % 60, 2);
}
