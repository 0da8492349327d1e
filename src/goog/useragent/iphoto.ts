/**
 * @fileoverview Detects Apple's iPhoto plug-in, which no browser of today loads.
 * @provide goog.userAgent.iphoto
 */

import {pure} from '../reflect/_pure.js';
import {compareVersions} from '../string/string.js';
import {mimeTypeEntry} from './_plugins.js';
import * as userAgent from './useragent.js';

const entry: any = pure(() => userAgent.WEBKIT && mimeTypeEntry('application/photo'));

/** Whether the plug-in is there. */
export const HAS_IPHOTO: boolean = !!entry;

/** Its version, or `''`. It calls itself "iPhoto 700" for 7.0.0. */
export const VERSION: string = pure(
  () => (entry && entry['description']?.match(/\d/g)?.join('.')) || '',
);

/** Tells whether the plug-in is of this version or a later one. */
export function isVersion(version: string): boolean {
  return compareVersions(VERSION, version) >= 0;
}
