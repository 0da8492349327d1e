/**
 * @fileoverview Names of base.js, values that can be dropped, and void statements.
 * @provide goog.golden.intrinsics
 */

import {COMPILED, define, now} from '../../base/base.js';
import {pure} from '../reflect/_pure.js';

/** @define Whether to hurry. */
export const FAST: boolean = define('goog.golden.FAST', COMPILED);

export const START: number = pure(() => now());

export function later(promise: Promise<void>): void {
  void promise.then(now);
}
