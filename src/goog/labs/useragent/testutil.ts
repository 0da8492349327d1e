/**
 * @fileoverview Makes `goog.labs.userAgent` see another browser.
 * @provide goog.labs.userAgent.testUtil
 */

import * as browser from './browser.js';
import * as platform from './platform.js';
import {setUseClientHintsForTesting} from './useragent.js';
import * as util from './util.js';

/** Sets the user agent's string and its client hints. The hints are used unless they are null. */
export function setUserAgent(text: string, hints: any): void {
  setUseClientHintsForTesting(!!hints);
  util.setUserAgentData(hints);
  util.setUserAgent(text);
}

/** Goes back to the real string and hints, and forgets the versions that were loaded. */
export function resetUserAgent(): void {
  util.resetUserAgentData();
  util.setUserAgent(null);
  browser.resetForTesting();
  platform.version.resetForTesting();
}
