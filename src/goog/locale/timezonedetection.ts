/**
 * @fileoverview Finds the host's time zone, from Intl or from its offsets.
 * @provide goog.locale.timeZoneDetection
 */

import {define, FEATURESET_YEAR, global} from '../../base/base.js';
import * as asserts from '../asserts/asserts.js';
import {fingerprintOf} from './_fingerprint.js';
import {TimeZoneFingerprint} from './timezonefingerprint.js';

/** @define Whether to ask Intl first. */
export const USE_NATIVE_TIMEZONE_DETECTION: boolean = define(
  'goog.locale.timeZoneDetection.USE_NATIVE_TIMEZONE_DETECTION',
  FEATURESET_YEAR >= 2021,
);

/** @define Whether to fall back on the table of fingerprints where Intl has no answer. */
export const INCLUDE_FINGERPRINT_DETECTION: boolean = define(
  'goog.locale.timeZoneDetection.INCLUDE_FINGERPRINT_DETECTION',
  !USE_NATIVE_TIMEZONE_DETECTION,
);

let asksIntl = USE_NATIVE_TIMEZONE_DETECTION;

/** Overrides `USE_NATIVE_TIMEZONE_DETECTION`. */
export function useNativeTimezoneDetectionForTesting(use: boolean): void {
  asksIntl = use;
}

/** A number that stands for the zone's offsets. It moves `date` to read them. */
export function getFingerprint(date: Date): number {
  return fingerprintOf((instant) => {
    date.setTime(instant);
    return date.getTimezoneOffset();
  });
}

/** The ids of the zones that have the host's fingerprint, the likeliest first; only those of `country` if it is given. */
export function getTimeZoneList(country?: string, date?: Date | null): string[] {
  const entries = TimeZoneFingerprint[getFingerprint(date || new Date())] ?? [];
  return entries.filter((entry) => entry.startsWith(country || '')).map((entry) => entry.slice(3));
}

/** The id of the host's zone, preferring one of `country`; empty if it is not known. */
export function detectTimeZone(country?: string, date?: Date | null): string {
  asserts.assert(
    USE_NATIVE_TIMEZONE_DETECTION || INCLUDE_FINGERPRINT_DETECTION,
    'At least one of USE_NATIVE_TIMEZONE_DETECTION or INCLUDE_FINGERPRINT_DETECTION must be true',
  );
  if (asksIntl) {
    const Formatter = global['Intl']?.['DateTimeFormat'];
    const id = Formatter && new Formatter()['resolvedOptions']?.()['timeZone'];
    if (id || !INCLUDE_FINGERPRINT_DETECTION) return id || '';
  }
  return getTimeZoneList(country, date)[0] ?? getTimeZoneList('', date)[0] ?? '';
}
