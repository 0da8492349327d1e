/**
 * @fileoverview The version of the operating system.
 * @provide goog.userAgent.platform
 */

import {androidVersion, capture, withDots} from '../labs/useragent/_versions.js';
import {pure} from '../reflect/_pure.js';
import {compareVersions} from '../string/internal.js';
import * as userAgent from './useragent.js';

/**
 * `goog.userAgentTestUtil` calls this to work `VERSION` out again.
 * @internal
 */
export function determineVersion_(): string {
  const text = userAgent.getUserAgentString();
  if (userAgent.WINDOWS) return capture(/Windows NT ([\d.]+)/, text) || '0';
  if (userAgent.MAC) return withDots(capture(/(1[01][_.][\d_.]+)/, text)) || '10';
  if (userAgent.ANDROID) return androidVersion(text);
  const isIos = userAgent.IPHONE || userAgent.IPAD || userAgent.IPOD;
  return isIos ? withDots(capture(/(?:CPU|iPhone)\s+OS\s+(\S+)/, text)) : '';
}

/** The system's version in the user agent string, or ''. */
export const VERSION: string = pure(() => determineVersion_());

/** Tells whether `VERSION` is at least `version`. */
export function isVersion(version: string | number): boolean {
  return compareVersions(VERSION, version) >= 0;
}
