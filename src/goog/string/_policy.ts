/** @fileoverview The library's one Trusted Types policy. A page may forbid creating a name twice. */

import {createTrustedTypesPolicy, TRUSTED_TYPES_POLICY_NAME} from '../../base/base.js';

let policy: any;

/** The policy `goog#html`, or null where there is none. It passes any string, so callers must vouch for theirs. */
export function sharedPolicy(): any {
  if (policy === undefined)
    policy = TRUSTED_TYPES_POLICY_NAME
      ? createTrustedTypesPolicy(TRUSTED_TYPES_POLICY_NAME + '#html')
      : null;
  return policy;
}
