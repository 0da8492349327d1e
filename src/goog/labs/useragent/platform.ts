/**
 * @fileoverview Detects the operating system.
 * @provide goog.labs.userAgent.platform
 */

import {compareVersions} from '../../string/internal.js';
import {androidVersion, capture, withDots} from './_versions.js';
import {platformVersion} from './highentropy/highentropydata.js';
import {Version, type AsyncValue} from './highentropy/highentropyvalue.js';
import {useClientHints} from './useragent.js';
import {getUserAgent, getUserAgentData, matchUserAgent, matchUserAgentIgnoreCase} from './util.js';

const hintedPlatform = (): string | undefined => getUserAgentData()?.platform;

/** A system has one name in client hints, and a token in the user agent string. */
function isPlatform(name: string, token: string): boolean {
  return useClientHints() && hintedPlatform() ? hintedPlatform() === name : matchUserAgent(token);
}

/** Tells whether the system is Android. */
export function isAndroid(): boolean {
  return isPlatform('Android', 'Android');
}

/** Tells whether the system is macOS, or an iPad that asks for desktop sites. */
export function isMacintosh(): boolean {
  return isPlatform('macOS', 'Macintosh');
}

/** Tells whether the system is Linux. By the user agent string, Android is too. */
export function isLinux(): boolean {
  return isPlatform('Linux', 'Linux');
}

/** Tells whether the system is Windows. */
export function isWindows(): boolean {
  return isPlatform('Windows', 'Windows');
}

/** Tells whether the system is ChromeOS. */
export function isChromeOS(): boolean {
  return isPlatform('Chrome OS', 'CrOS');
}

/** Tells whether the device is an iPod touch. */
export function isIpod(): boolean {
  return matchUserAgent('iPod');
}

/** Tells whether the device is an iPad that asks for mobile sites. */
export function isIpad(): boolean {
  return matchUserAgent('iPad');
}

/** Tells whether the device is an iPhone. Other devices mention "iPhone OS" too. */
export function isIphone(): boolean {
  return matchUserAgent('iPhone') && !(isIpad() || isIpod());
}

/** Tells whether the system is iOS. */
export function isIos(): boolean {
  return matchUserAgent('iPhone') || isIpad() || isIpod();
}

/** Tells whether the device is a Chromecast. */
export function isChromecast(): boolean {
  return matchUserAgent('CrKey');
}

/** Tells whether the system is KaiOS. */
export function isKaiOS(): boolean {
  return matchUserAgentIgnoreCase('KaiOS');
}

/** Gives the system's version from the user agent string, or ''. Browsers have frozen it: see `version`. */
export function getVersion(): string {
  const read = (pattern: RegExp) => capture(pattern, getUserAgent());
  if (isWindows()) return read(/Windows (?:NT|Phone) ([\d.]+)/) || '0.0';
  if (isIos()) return withDots(read(/(?:CPU|iPhone|iP[ao]d)\s+OS\s+(\S+)/));
  if (isMacintosh()) return withDots(read(/Mac OS X ([\d_.]+)/)) || '10';
  if (isKaiOS()) return read(/KaiOS\/(\S+)/i);
  if (isAndroid()) return androidVersion(getUserAgent());
  return isChromeOS() ? read(/CrOS\s+(?:x86_64|i686)\s+([\d.]+)/) : '';
}

/** Tells whether the system's version in the user agent string is at least `minimum`. */
export function isVersionOrHigher(minimum: string | number): boolean {
  return compareVersions(getVersion(), minimum) >= 0;
}

/** Needs `load` even without client hints, so that a program behaves alike in every browser. */
class PlatformVersion implements AsyncValue<Version> {
  private wasRequested = false;

  /** Gives the version, or undefined until it has loaded. */
  getIfLoaded(): Version | undefined {
    if (!hintedPlatform()) return this.wasRequested ? new Version(getVersion()) : undefined;
    const text = platformVersion.getIfLoaded();
    return text === undefined ? undefined : new Version(text);
  }

  /** Loads the version. */
  async load(): Promise<Version> {
    if (hintedPlatform()) return new Version(await platformVersion.load());
    this.wasRequested = true;
    return new Version(getVersion());
  }

  /** Forgets the version. */
  resetForTesting(): void {
    platformVersion.resetForTesting();
    this.wasRequested = false;
  }
}

/** The system's version, from client hints where the browser has them. */
export const version: PlatformVersion = new PlatformVersion();
