/**
 * @fileoverview The browser's brand, as constants. An `ASSUME_` define settles them all at compile time.
 * @provide goog.userAgent.product
 */

import {define} from '../../base/base.js';
import {capture} from '../labs/useragent/_versions.js';
import * as browser from '../labs/useragent/browser.js';
import * as system from '../labs/useragent/platform.js';
import {pure} from '../reflect/_pure.js';
import * as userAgent from './useragent.js';

/** @define Whether the browser is known to be Firefox. */
export const ASSUME_FIREFOX: boolean = define('goog.userAgent.product.ASSUME_FIREFOX', false);
/** @define Whether the browser is known to be on an iPhone. */
export const ASSUME_IPHONE: boolean = define('goog.userAgent.product.ASSUME_IPHONE', false);
/** @define Whether the browser is known to be on an iPad. */
export const ASSUME_IPAD: boolean = define('goog.userAgent.product.ASSUME_IPAD', false);
/** @define Whether the browser is known to be Android's old one. */
export const ASSUME_ANDROID: boolean = define('goog.userAgent.product.ASSUME_ANDROID', false);
/** @define Whether the browser is known to be Chrome. */
export const ASSUME_CHROME: boolean = define('goog.userAgent.product.ASSUME_CHROME', false);
/** @define Whether the browser is known to be desktop Safari. */
export const ASSUME_SAFARI: boolean = define('goog.userAgent.product.ASSUME_SAFARI', false);

const isLegacyAssumed = userAgent.ASSUME_IE || userAgent.ASSUME_EDGE || userAgent.ASSUME_OPERA;
const isMobileAssumed = ASSUME_ANDROID || ASSUME_IPAD || ASSUME_IPHONE;
const isKnown =
  isLegacyAssumed || isMobileAssumed || ASSUME_CHROME || ASSUME_FIREFOX || ASSUME_SAFARI;

// `goog.userAgentTestUtil` calls the names that end in `_` to work the constants out again.

/** @internal */
export const isIphoneOrIpod_ = (): boolean => system.isIpod() || system.isIphone();
/** @internal */
export const isSafariDesktop_ = (): boolean => !system.isIos() && browser.isSafari();

/** Whether the browser is Opera 12 or earlier. */
export const OPERA: boolean = userAgent.OPERA;
/** Whether the browser is Internet Explorer. */
export const IE: boolean = userAgent.IE;
/** Whether the browser is Edge 18 or earlier. */
export const EDGE: boolean = userAgent.EDGE;
/** Whether the browser is Firefox. */
export const FIREFOX: boolean = isKnown ? ASSUME_FIREFOX : browser.isFirefox();
/** Whether the device is an iPhone or an iPod touch. */
export const IPHONE: boolean = isKnown ? ASSUME_IPHONE : isIphoneOrIpod_();
/** Whether the device is an iPad. */
export const IPAD: boolean = isKnown ? ASSUME_IPAD : system.isIpad();
/** Whether the browser is the one that Android had before Chrome. */
export const ANDROID: boolean = isKnown ? ASSUME_ANDROID : browser.isAndroidBrowser();
/** Whether the browser is built on Chromium, or is Chrome on iOS. */
export const CHROME: boolean = isKnown ? ASSUME_CHROME : browser.isChrome();
/** Whether the browser is desktop Safari. */
export const SAFARI: boolean = isKnown ? ASSUME_SAFARI : isSafariDesktop_();

/**
 * @internal
 */
export function determineVersion_(): string {
  const read = (pattern: RegExp) => capture(pattern, userAgent.getUserAgentString());
  if (FIREFOX) return read(/(?:Firefox|FxiOS)\/([\d.]+)/);
  if (IE || EDGE || OPERA) return userAgent.VERSION;
  const isApple = system.isIos() || system.isMacintosh();
  if (CHROME) return (isApple && read(/CriOS\/([\d.]+)/)) || read(/Chrome\/([\d.]+)/);
  const release = read(/Version\/([\d.]+)/);
  if (SAFARI && !system.isIos()) return release;
  if (IPHONE || IPAD) {
    const build = read(/Version\/\S.*Mobile\/(\S+)/);
    return build && `${read(/Version\/(\S+).*Mobile\/\S/)}.${build}`;
  }
  return ANDROID ? read(/Android\s+([\d.]+)/) || release : '';
}

/** The browser's version, or ''. On iOS it ends with the system's build. */
export const VERSION: string = pure(() => determineVersion_());
