/**
 * @fileoverview A flag that existing builds set.
 * @provide goog.net.XmlHttpDefines
 */

import {define} from '../../base/base.js';

/** @define Has no effect: `XMLHttpRequest` is always native. */
export const ASSUME_NATIVE_XHR: boolean = define(
  'goog.net.XmlHttpDefines.ASSUME_NATIVE_XHR',
  false,
);
