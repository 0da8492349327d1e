/** @fileoverview Data that programs register, by its kind and its locale. */

/** The kinds that the library itself knows. */
export enum Resource {
  DATE_TIME_CONSTANTS = 'DateTimeConstants',
  NUMBER_FORMAT_CONSTANTS = 'NumberFormatConstants',
  TIME_ZONE_CONSTANTS = 'TimeZoneConstants',
  LOCAL_NAME_CONSTANTS = 'LocaleNameConstants',
  TIME_ZONE_SELECTED_IDS = 'TimeZoneSelectedIds',
  TIME_ZONE_SELECTED_SHORT_NAMES = 'TimeZoneSelectedShortNames',
  TIME_ZONE_SELECTED_LONG_NAMES = 'TimeZoneSelectedLongNames',
  TIME_ZONE_ALL_LONG_NAMES = 'TimeZoneAllLongNames',
}

const registry = new Map<string, Map<string, object | null>>();
let active = '';

/** Chooses the locale whose resources are used. It does not change goog.LOCALE. */
export function setLocale(locale: string): void {
  active = locale.replace(/-/g, '_');
}

/**
 * The locale that was set, or else the first that a resource was registered for, or else "en" from now on.
 * It has nothing to do with goog.LOCALE.
 */
export function getLocale(): string {
  return (active ||= 'en');
}

/** Registers `data` as a locale's resource of this kind. */
export function registerResource(
  data: object | null,
  kind: Resource | string,
  locale: string,
): void {
  registry.set(kind, (registry.get(kind) ?? new Map<string, object | null>()).set(locale, data));
  active ||= locale;
}

/** Tells whether exactly this locale has a resource of this kind. */
export function isResourceRegistered(kind: Resource | string, locale: string): boolean {
  return !!registry.get(kind)?.has(locale);
}

/** The resource of exactly this locale, by default the active one. */
export function getResource(kind: string, locale?: string): object | null | undefined {
  const wanted = locale || getLocale();
  return registry.get(kind)?.get(wanted);
}

/** The resource of this locale, or else of its language, or else of English. */
export function getResourceWithFallback(kind: string, locale?: string): object | null | undefined {
  const wanted = locale || getLocale();
  return getResource(
    kind,
    [wanted, wanted.split('_')[0]].find((name) => isResourceRegistered(kind, name)) ?? 'en',
  );
}

/**
 * Registers data about time zones.
 * @deprecated Nothing reads it.
 */
export function registerTimeZoneConstants(data: object | null, locale: string): void {
  registerResource(data, Resource.TIME_ZONE_CONSTANTS, locale);
}

/** Registers names in the shape of `defaultLocaleNameConstants`. */
export function registerLocaleNameConstants(data: object | null, locale: string): void {
  registerResource(data, Resource.LOCAL_NAME_CONSTANTS, locale);
}

/** Registers the ids of the time zones to offer in a region or a language. */
export function registerTimeZoneSelectedIds(data: object | null, locale: string): void {
  registerResource(data, Resource.TIME_ZONE_SELECTED_IDS, locale);
}

/** Registers the short names of time zones, by id. */
export function registerTimeZoneSelectedShortNames(data: object | null, locale: string): void {
  registerResource(data, Resource.TIME_ZONE_SELECTED_SHORT_NAMES, locale);
}

/** Registers the long names of time zones, by id. */
export function registerTimeZoneSelectedLongNames(data: object | null, locale: string): void {
  registerResource(data, Resource.TIME_ZONE_SELECTED_LONG_NAMES, locale);
}

/** Registers the list of all time zones, each with its "id" and "name". */
export function registerTimeZoneAllLongNames(data: object | null, locale: string): void {
  registerResource(data, Resource.TIME_ZONE_ALL_LONG_NAMES, locale);
}
