/**
 * @fileoverview A define that programs may set, although nothing reads it. docs/i18n.md says how to get newer data.
 * @provide goog.i18n.cldrversion
 */

import {define} from '../../base/base.js';

/** @define Has no effect. */
export const USE_CLDR_NEXT: boolean = define(
  'goog.i18n.USE_CLDR_NEXT_FOR_TESTING_USE_ONLY_PLEASE_DO_NOT_USE_IN_PRODUCTION',
  false,
);
