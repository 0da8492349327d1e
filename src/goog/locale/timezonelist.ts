/**
 * @fileoverview Lists of time zones to choose from, out of the resources that a program has registered.
 * @provide goog.locale.timezonelist
 */

import * as locale from './locale.js';

function selected(kind: locale.Resource, place?: string): object[] {
  const active = locale.getLocale();
  const names = locale.getResource(kind, active) as {[key: string]: string};
  const ids = locale.getResource(
    locale.Resource.TIME_ZONE_SELECTED_IDS,
    place || locale.getRegionSubTag(active) || active,
  );
  return (ids as string[]).map((id) => ({'id': id, 'name': names[id]}));
}

/** The "id" and short "name" of each zone of a region or a language, by default the active locale's. */
export function getTimeZoneSelectedShortNames(place?: string): object[] {
  return selected(locale.Resource.TIME_ZONE_SELECTED_SHORT_NAMES, place);
}

/** Like `getTimeZoneSelectedShortNames`, with the long names. */
export function getTimeZoneSelectedLongNames(place?: string): object[] {
  return selected(locale.Resource.TIME_ZONE_SELECTED_LONG_NAMES, place);
}

/** The "id" and long "name" of every zone. */
export function getTimeZoneAllLongNames(): object[] {
  return locale.getResource(locale.Resource.TIME_ZONE_ALL_LONG_NAMES) as object[];
}
