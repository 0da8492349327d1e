/**
 * @fileoverview The browser's engine and system, as constants. An `ASSUME_` define settles its whole group at compile time.
 * @provide goog.userAgent
 */

import {define, global} from '../../base/base.js';
import {capture} from '../labs/useragent/_versions.js';
import * as browser from '../labs/useragent/browser.js';
import * as engine from '../labs/useragent/engine.js';
import * as system from '../labs/useragent/platform.js';
import {getUserAgent, matchUserAgent} from '../labs/useragent/util.js';
import {pure} from '../reflect/_pure.js';
import * as reflect from '../reflect/reflect.js';
import {compareVersions} from '../string/internal.js';

/** @define Whether the browser is known to be Internet Explorer. */
export const ASSUME_IE: boolean = define('goog.userAgent.ASSUME_IE', false);
/** @define Whether the browser is known to be Edge 18 or earlier. */
export const ASSUME_EDGE: boolean = define('goog.userAgent.ASSUME_EDGE', false);
/** @define Whether the browser is known to be built on Gecko. */
export const ASSUME_GECKO: boolean = define('goog.userAgent.ASSUME_GECKO', false);
/** @define Whether the browser is known to be built on WebKit or Blink. */
export const ASSUME_WEBKIT: boolean = define('goog.userAgent.ASSUME_WEBKIT', false);
/** @define Whether the browser is known to be a mobile one built on WebKit or Blink. */
export const ASSUME_MOBILE_WEBKIT: boolean = define('goog.userAgent.ASSUME_MOBILE_WEBKIT', false);
/** @define Whether the browser is known to be Opera 12 or earlier. */
export const ASSUME_OPERA: boolean = define('goog.userAgent.ASSUME_OPERA', false);
/** @define Whether `isVersionOrHigher` is always true. */
export const ASSUME_ANY_VERSION: boolean = define('goog.userAgent.ASSUME_ANY_VERSION', false);
/** @define Whether the system is known to be macOS. */
export const ASSUME_MAC: boolean = define('goog.userAgent.ASSUME_MAC', false);
/** @define Whether the system is known to be Windows. */
export const ASSUME_WINDOWS: boolean = define('goog.userAgent.ASSUME_WINDOWS', false);
/** @define Whether the system is known to be Linux. */
export const ASSUME_LINUX: boolean = define('goog.userAgent.ASSUME_LINUX', false);
/** @define Whether the system is known to be running X11. */
export const ASSUME_X11: boolean = define('goog.userAgent.ASSUME_X11', false);
/** @define Whether the system is known to be Android. */
export const ASSUME_ANDROID: boolean = define('goog.userAgent.ASSUME_ANDROID', false);
/** @define Whether the system is known to be an iPhone's. */
export const ASSUME_IPHONE: boolean = define('goog.userAgent.ASSUME_IPHONE', false);
/** @define Whether the system is known to be an iPad's. */
export const ASSUME_IPAD: boolean = define('goog.userAgent.ASSUME_IPAD', false);
/** @define Whether the system is known to be an iPod's. */
export const ASSUME_IPOD: boolean = define('goog.userAgent.ASSUME_IPOD', false);
/** @define Whether the system is known to be KaiOS. */
export const ASSUME_KAIOS: boolean = define('goog.userAgent.ASSUME_KAIOS', false);

const isWebKitAssumed = ASSUME_WEBKIT || ASSUME_MOBILE_WEBKIT;
const isEngineKnown = isWebKitAssumed || ASSUME_GECKO || ASSUME_IE || ASSUME_EDGE || ASSUME_OPERA;
const isIosAssumed = ASSUME_IPHONE || ASSUME_IPAD || ASSUME_IPOD;
const isSystemKnown =
  isIosAssumed || ASSUME_ANDROID || ASSUME_MAC || ASSUME_WINDOWS || ASSUME_LINUX || ASSUME_X11;

// `goog.testing` replaces these, and calls those that end in `_` to work the constants out again.
// They are constants, not declarations, so that this file's own calls reach a replacement.

/** Gives the user agent string. */
export const getUserAgentString = (): string => getUserAgent();
/** Gives `navigator`, or null. */
export const getNavigatorTyped = (): Navigator | null => global.navigator || null;
/** Gives `navigator`, or null, as an object on which any property may be read. */
export const getNavigator = (): object | null => getNavigatorTyped();
/** @internal */
export const getDocumentMode_ = (): number | undefined =>
  global.document && (global.document as any)['documentMode'];
/** @internal */
export const isMobile_ = (): boolean => WEBKIT && matchUserAgent('Mobile');
/** @internal */
export const determinePlatform_ = (): string => getNavigatorTyped()?.platform || '';
/** @internal */
export const isLegacyLinux_ = (): boolean => system.isChromeOS() || system.isLinux();
/** @internal */
export const isX11_ = (): boolean =>
  (getNavigatorTyped()?.['appVersion'] || '').indexOf('X11') >= 0;
/** @internal */
export const isVersionOrHigherCache_: {[version: string]: boolean} = {};

/** Whether the browser is Opera 12 or earlier. */
export const OPERA: boolean = isEngineKnown ? ASSUME_OPERA : browser.isOpera();
/** Whether the browser is Internet Explorer. */
export const IE: boolean = isEngineKnown ? ASSUME_IE : browser.isIE();
/** Whether the browser is Edge 18 or earlier. */
export const EDGE: boolean = isEngineKnown ? ASSUME_EDGE : engine.isEdge();
/** Whether the browser is either of those two. */
export const EDGE_OR_IE: boolean = EDGE || IE;
/** Whether the engine is Firefox's. */
export const GECKO: boolean = isEngineKnown ? ASSUME_GECKO : engine.isGecko();
/** Whether the engine is WebKit or Blink. */
export const WEBKIT: boolean = isEngineKnown ? isWebKitAssumed : engine.isWebKit();
/** Whether the browser is a mobile one built on WebKit or Blink. */
export const MOBILE: boolean = ASSUME_MOBILE_WEBKIT || isMobile_();
/**
 * The old name of `WEBKIT`.
 * @deprecated Use `goog.userAgent.product.SAFARI` for Safari itself.
 */
export const SAFARI: boolean = WEBKIT;

/** `navigator.platform`, or ''. */
export const PLATFORM: string = determinePlatform_();
/** Whether the system is macOS. */
export const MAC: boolean = isSystemKnown ? ASSUME_MAC : system.isMacintosh();
/** Whether the system is Windows. */
export const WINDOWS: boolean = isSystemKnown ? ASSUME_WINDOWS : system.isWindows();
/** Whether the system is Linux, Android or ChromeOS. */
export const LINUX: boolean = isSystemKnown ? ASSUME_LINUX : isLegacyLinux_();
/** Whether the browser says that it runs on X11. */
export const X11: boolean = isSystemKnown ? ASSUME_X11 : isX11_();
/** Whether the system is Android. */
export const ANDROID: boolean = isSystemKnown ? ASSUME_ANDROID : system.isAndroid();
/** Whether the device is an iPhone. */
export const IPHONE: boolean = isSystemKnown ? ASSUME_IPHONE : system.isIphone();
/** Whether the device is an iPad. */
export const IPAD: boolean = isSystemKnown ? ASSUME_IPAD : system.isIpad();
/** Whether the device is an iPod touch. */
export const IPOD: boolean = isSystemKnown ? ASSUME_IPOD : system.isIpod();
/** Whether the system is iOS. */
export const IOS: boolean = isSystemKnown ? isIosAssumed : system.isIos();
/** Whether the system is KaiOS. */
export const KAIOS: boolean = isSystemKnown ? ASSUME_KAIOS : system.isKaiOS();

function claimedVersion(text: string): string {
  if (GECKO) return capture(/rv:([^);]+)[);]/, text);
  if (EDGE) return capture(/Edge\/([\d.]+)/, text);
  if (IE) return capture(/\b(?:rv|MSIE)[: ]([^);]+)[);]/, text);
  if (WEBKIT) return capture(/WebKit\/(\S+)/, text);
  return OPERA ? capture(/Version[ /]?(\S+)/, text) : '';
}

/** @internal */
export function determineVersion_(): string {
  const claimed = claimedVersion(getUserAgentString());
  const mode = IE ? getDocumentMode_() : 0;
  return mode && mode > parseFloat(claimed) ? `${mode}` : claimed;
}

/** The engine's version, or ''. */
export const VERSION: string = pure(() => determineVersion_());

/** Internet Explorer's document mode. It is undefined in other browsers. */
export const DOCUMENT_MODE: number | undefined =
  (IE && global.document && (getDocumentMode_() || parseInt(VERSION, 10))) || undefined;

/**
 * Compares two versions, as a sort does.
 * @deprecated Use `goog.string.compareVersions`.
 */
export function compare(a: string, b: string): number {
  return compareVersions(a, b);
}

/** Tells whether `VERSION` is at least `version`. */
export function isVersionOrHigher(version: string | number): boolean {
  const check = () => compareVersions(VERSION, version) >= 0;
  return ASSUME_ANY_VERSION || reflect.cache(isVersionOrHigherCache_, version, check);
}

/**
 * The old name of `isVersionOrHigher`.
 * @deprecated Use `isVersionOrHigher`.
 */
export function isVersion(version: string | number): boolean {
  return isVersionOrHigher(version);
}

/** Tells whether the browser is Internet Explorer, in this document mode or a later one. */
export function isDocumentModeOrHigher(mode: number): boolean {
  return Number(DOCUMENT_MODE) >= mode;
}

/**
 * The old name of `isDocumentModeOrHigher`.
 * @deprecated Use `isDocumentModeOrHigher`.
 */
export function isDocumentMode(mode: number): boolean {
  return isDocumentModeOrHigher(mode);
}
