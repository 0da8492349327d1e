/**
 * @fileoverview Names of base.js, values that can be dropped, and void statements.
 */
import { COMPILED, define, now } from '../../base/base.js';
import { pure } from '../reflect/_pure.js';
/** @define Whether to hurry. */
export const FAST = /* @__PURE__ */ define('goog.golden.FAST', COMPILED);
export const START = /* @__PURE__ */ pure(() => now());
export function later(promise) {
    void promise.then(now);
}
