/**
 * @fileoverview Detects whether the device is a phone, a tablet or neither.
 * @provide goog.labs.userAgent.device
 */

import {useClientHints} from './useragent.js';
import {getUserAgentData, matchUserAgent} from './util.js';

const hasHints = (): boolean => useClientHints() && !!getUserAgentData();

/** Tells whether the device is a phone. */
export function isMobile(): boolean {
  if (hasHints()) return getUserAgentData().mobile;
  return (
    !isTablet() && ['Android', 'iPhone', 'iPod', 'IEMobile'].some((name) => matchUserAgent(name))
  );
}

/** Tells whether the device is a tablet. */
export function isTablet(): boolean {
  const isNamed = matchUserAgent('iPad') || matchUserAgent('Silk');
  const isAndroid = matchUserAgent('Android');
  if (hasHints()) return !getUserAgentData().mobile && (isNamed || isAndroid);
  return isNamed || (isAndroid && !matchUserAgent('Mobile'));
}

/** Tells whether the device is neither a phone nor a tablet. */
export function isDesktop(): boolean {
  return !(isMobile() || isTablet());
}
