/** @fileoverview The names of languages and countries. A code that has none is returned as it is. */

import {getResource, Resource} from './_resources.js';
import {getLanguageSubTag, getRegionSubTag} from './_subtags.js';
import {nativeNameConstants} from './nativenameconstants.js';

function nameIn(
  names: object | null | undefined,
  section: string,
  code: string,
): string | undefined {
  const all = names || getResource(Resource.LOCAL_NAME_CONSTANTS);
  if (!all)
    throw new TypeError('No names were given, and none are registered for the active locale.');
  const name = (all as {[key: string]: {[key: string]: unknown}})[section][code];
  return typeof name === 'string' ? name : undefined;
}

/** The name of a locale's country, in the locale's language. */
export function getNativeCountryName(locale: string): string {
  return (
    nameIn(
      nativeNameConstants,
      'COUNTRY',
      `${getLanguageSubTag(locale)}_${getRegionSubTag(locale)}`,
    ) ?? locale
  );
}

/** The name of a locale's language, in that language. */
export function getNativeLanguageName(locale: string): string {
  return getLocalizedLanguageName(locale, nativeNameConstants);
}

/** The name of a locale's country in `names`, by default those that are registered for the active locale. */
export function getLocalizedCountryName(locale: string, names?: object | null): string {
  const region = getRegionSubTag(locale);
  const name = getLocalizedRegionNameFromRegionCode(region, names);
  return name === region ? locale : name;
}

/** The name of a region, such as "DE" or "419". */
export function getLocalizedRegionNameFromRegionCode(
  region: string,
  names?: object | null,
): string {
  return nameIn(names, 'COUNTRY', region) ?? region;
}

/** The name of a locale, or else of its language. */
export function getLocalizedLanguageName(locale: string, names?: object | null): string {
  return (
    nameIn(names, 'LANGUAGE', locale) ??
    nameIn(names, 'LANGUAGE', getLanguageSubTag(locale)) ??
    locale
  );
}
