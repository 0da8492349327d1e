/**
 * @fileoverview Works the constants of `goog.userAgent` out again, after a test has changed the user agent.
 * @provide goog.userAgentTestUtil
 * @provide goog.userAgentTestUtil.UserAgents
 */

import {getObjectByName} from '../../base/base.js';
import * as browser from '../labs/useragent/browser.js';
import * as engine from '../labs/useragent/engine.js';
import * as system from '../labs/useragent/platform.js';
import {clear} from '../object/object.js';
import * as keyboard from './keyboard.js';
import * as platform from './platform.js';
import * as product from './product.js';
import './product_isversion.js';
import * as userAgent from './useragent.js';

/** The engines that `getUserAgentDetected` knows. */
export enum UserAgents {
  GECKO = 'GECKO',
  IE = 'IE',
  OPERA = 'OPERA',
  WEBKIT = 'WEBKIT',
  EDGE = 'EDGE',
}

function update(namespace: string, constants: object): void {
  Object.assign(getObjectByName(`goog.userAgent${namespace}`) ?? {}, constants);
}

/** Compiled code and the ES modules keep the values that they loaded with. */
export function reinitializeUserAgent(): void {
  const [isIe, isEdge, isWebKit] = [browser.isIE(), engine.isEdge(), engine.isWebKit()];
  update('', {
    'ANDROID': system.isAndroid(),
    'EDGE': isEdge,
    'EDGE_OR_IE': isEdge || isIe,
    'GECKO': engine.isGecko(),
    'IE': isIe,
    'IPAD': system.isIpad(),
    'IPHONE': system.isIphone(),
    'IPOD': system.isIpod(),
    'KAIOS': system.isKaiOS(),
    'LINUX': userAgent.isLegacyLinux_(),
    'MAC': system.isMacintosh(),
    'OPERA': browser.isOpera(),
    'PLATFORM': userAgent.determinePlatform_(),
    'SAFARI': isWebKit,
    'WEBKIT': isWebKit,
    'WINDOWS': system.isWindows(),
    'X11': userAgent.isX11_(),
  });
  update('.keyboard', {'MAC_KEYBOARD': keyboard.determineMacKeyboard_()});
  update('.product', {
    'ANDROID': browser.isAndroidBrowser(),
    'CHROME': browser.isChrome(),
    'EDGE': browser.isEdge(),
    'FIREFOX': browser.isFirefox(),
    'IE': isIe,
    'IPAD': system.isIpad(),
    'IPHONE': product.isIphoneOrIpod_(),
    'OPERA': browser.isOpera(),
    'SAFARI': product.isSafariDesktop_(),
  });
  // Each of these reads those above it.
  update('', {'MOBILE': userAgent.isMobile_(), 'VERSION': userAgent.determineVersion_()});
  update('.platform', {'VERSION': platform.determineVersion_()});
  update('.product', {'VERSION': product.determineVersion_()});
  clear(userAgent.isVersionOrHigherCache_);
}

/** The constant of `goog.userAgent` that has this name, which must be one of `UserAgents`. */
export function getUserAgentDetected(name: string): boolean {
  const flags = new Map([
    ['EDGE', userAgent.EDGE],
    ['GECKO', userAgent.GECKO],
    ['IE', userAgent.IE],
    ['OPERA', userAgent.OPERA],
    ['WEBKIT', userAgent.WEBKIT],
  ]);
  if (!flags.has(name)) throw new Error('Unrecognized user agent');
  return flags.get(name)!;
}
