/**
 * @fileoverview Checks that generated message classes can make.
 * @provide goog.proto2.Util
 */

import {COMPILED, define} from '../../base/base.js';
import * as asserts from '../asserts/asserts.js';

/** @define Whether the checks run. */
export const PBCHECK: boolean = define('goog.proto2.Util.PBCHECK', !COMPILED);

/** Tells whether the checks run. */
export function conductChecks(): boolean {
  return PBCHECK;
}

/** `goog.asserts.assert`, if the checks run. */
export function assert(condition: unknown, message?: string): void {
  if (conductChecks()) asserts.assert(condition, message);
}
