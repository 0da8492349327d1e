/**
 * @fileoverview Parts of the day that are finer than AM and PM, for the pattern letters b and B.
 * @provide goog.i18n.DayPeriods
 */

import {LOCALE} from '../../base/base.js';
import type {DayPeriodInfo, DayPeriods} from './_table-types.js';
import {DayPeriods_zh_Hant} from './data/_day-periods.js';

export {DayPeriods_zh_Hant};
export type {DayPeriodInfo, DayPeriods};

let current: DayPeriods | null =
  ' zh-Hant zh_Hant zh-Hant-TW zh_Hant_TW zh-TW zh_TW '.indexOf(' ' + LOCALE + ' ') >= 0
    ? DayPeriods_zh_Hant
    : null;

/** The current locale's periods; null if it has only AM and PM. */
export function getDayPeriods(): DayPeriods | null {
  return current;
}

/** Makes `periods` the current ones. */
export function setDayPeriods(periods: DayPeriods | null): void {
  current = periods;
}
