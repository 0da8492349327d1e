/** @fileoverview Tells browsers apart. Each mentions its ancestors, so most checks rule out descendants. */

import {useClientHints} from './useragent.js';
import {getUserAgentData, matchUserAgent, matchUserAgentDataBrand} from './util.js';

/** Browsers, by the names that client hints give them. */
export enum Brand {
  ANDROID_BROWSER = 'Android Browser',
  CHROMIUM = 'Chromium',
  EDGE = 'Microsoft Edge',
  FIREFOX = 'Firefox',
  IE = 'Internet Explorer',
  OPERA = 'Opera',
  SAFARI = 'Safari',
  SILK = 'Silk',
}

/** Tells whether the browser lists its brands in client hints. */
export function hasBrands(): boolean {
  return !!getUserAgentData()?.brands.length;
}

/** Tells whether detection goes by that list. */
export function usesBrands(): boolean {
  return useClientHints() && hasBrands();
}

/** For the browsers that are older than client hints. */
function isLegacy(token: string): boolean {
  return !usesBrands() && matchUserAgent(token);
}

/** Tells whether the browser is Opera 12 or earlier. */
export function isOpera(): boolean {
  return isLegacy('Opera');
}

/** Tells whether the browser is Internet Explorer. */
export function isIE(): boolean {
  return isLegacy('Trident') || isLegacy('MSIE');
}

/** Tells whether the browser is Edge 18 or earlier. */
export function isEdge(): boolean {
  return isLegacy('Edge');
}

/** Tells whether the browser is Opera Coast. */
export function isCoast(): boolean {
  return isLegacy('Coast');
}

/** Tells whether the browser is Edge 79 or later. */
export function isEdgeChromium(): boolean {
  return usesBrands() ? matchUserAgentDataBrand(Brand.EDGE) : matchUserAgent('Edg/');
}

/** Tells whether the browser is Opera 15 or later. */
export function isOperaChromium(): boolean {
  return usesBrands() ? matchUserAgentDataBrand(Brand.OPERA) : matchUserAgent('OPR');
}

/** Tells whether the browser is Firefox, on iOS too. */
export function isFirefox(): boolean {
  return matchUserAgent('Firefox') || matchUserAgent('FxiOS');
}

/** Tells whether the browser is Amazon Silk. */
export function isSilk(): boolean {
  return matchUserAgent('Silk');
}

/** Tells whether the browser is built on Chromium, or is Chrome on iOS. */
export function isChrome(): boolean {
  if (usesBrands()) return matchUserAgentDataBrand(Brand.CHROMIUM);
  return isSilk() || (!isEdge() && (matchUserAgent('Chrome') || matchUserAgent('CriOS')));
}

const isChromeOrFirefox = (): boolean => isChrome() || isFirefox();

/** Tells whether the browser is Safari. */
export function isSafari(): boolean {
  if (matchUserAgent('Android') || isChromeOrFirefox() || isSilk()) return false;
  if (isEdge() || isEdgeChromium() || isOpera() || isOperaChromium() || isCoast()) return false;
  return matchUserAgent('Safari');
}

/** Tells whether the page is inside an iOS app that is not a browser. */
export function isIosWebview(): boolean {
  if (isChromeOrFirefox() || isSafari() || isCoast()) return false;
  return matchUserAgent('AppleWebKit') && (matchUserAgent('iPhone') || matchUserAgent('iPad'));
}

/** Tells whether the browser is the one that Android had before Chrome. */
export function isAndroidBrowser(): boolean {
  return matchUserAgent('Android') && !(isChromeOrFirefox() || isSilk() || isOpera());
}
