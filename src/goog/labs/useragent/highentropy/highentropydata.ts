/**
 * @fileoverview The high-entropy client hints that the library reads.
 * @provide goog.labs.userAgent.highEntropy.highEntropyData
 */

import {HighEntropyValue} from './highentropyvalue.js';

/** Each of the browser's brands, as `{brand, version}` with the full version. */
export const fullVersionList: HighEntropyValue<any[] | undefined> = new HighEntropyValue(
  'fullVersionList',
);

/** The version of the operating system. */
export const platformVersion: HighEntropyValue<string> = new HighEntropyValue('platformVersion');
