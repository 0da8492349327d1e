/** @fileoverview The Trusted Types policy of goog.html and goog.string. A page may forbid creating a name twice. */

import {createTrustedTypesPolicy, define, TRUSTED_TYPES_POLICY_NAME} from '../../base/base.js';

/** @define The name that a page's `trusted-types` directive must allow. If empty, there is no policy. */
export const POLICY_NAME: string = define(
  'goog.html.trustedtypes.POLICY_NAME',
  TRUSTED_TYPES_POLICY_NAME ? TRUSTED_TYPES_POLICY_NAME + '#html' : '',
);

let policy: any;

/**
 * The policy, which is made on first use, or null if there can be none. It passes any string, so
 * it is for the library alone.
 * @closure return {?TrustedTypePolicy}
 */
export function sharedPolicy(): any {
  if (!POLICY_NAME) return null;
  if (policy === undefined) policy = createTrustedTypesPolicy(POLICY_NAME);
  return policy;
}
