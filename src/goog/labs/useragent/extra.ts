/**
 * @fileoverview Detection that needs more than the user agent.
 * @provide goog.labs.userAgent.extra
 */

import {global} from '../../../base/base.js';
import {isMacintosh} from './platform.js';

/** Tells whether this is an iPad or iPhone that asks for desktop sites, and so claims to be a Mac. */
export function isSafariDesktopOnMobile(): boolean {
  return isMacintosh() && global.navigator?.maxTouchPoints > 0;
}
