/** @fileoverview The patterns that the numbers of DateTimeFormat.Format stand for: four lengths each of date, time and both. */

import type {IntlOptions} from './_intl-locale.js';
import type {DateTimeSymbolsType} from './datetimesymbols.js';

/** A number past the twelfth gives the medium date and time. */
export function standardPattern(format: number, symbols: DateTimeSymbolsType): string {
  const length = format < 12 ? format % 4 : 2;
  const date = symbols.DATEFORMATS[length];
  const time = symbols.TIMEFORMATS[length];
  if (format < 8) return format < 4 ? date : time;
  return symbols.DATETIMEFORMATS[length].replace('{1}', date).replace('{0}', time);
}

const STYLES = ['full', 'long', 'medium', 'short'];

/** Intl's options for one of the first twelve. */
export function standardOptions(format: number): IntlOptions {
  const style = STYLES[format % 4];
  return {
    'dateStyle': format < 4 || format > 7 ? style : undefined,
    'timeStyle': format > 3 ? style : undefined,
  };
}
