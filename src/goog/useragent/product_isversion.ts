/**
 * @fileoverview Compares the browser's version.
 * @provide goog.userAgent.product.isVersion = isVersion
 */

import {compareVersions} from '../string/internal.js';
import * as product from './product.js';

/** Tells whether `goog.userAgent.product.VERSION` is at least `version`. */
export function isVersion(version: string | number): boolean {
  return compareVersions(product.VERSION, version) >= 0;
}
