/**
 * @fileoverview The Trusted Types policy through which the safe types reach the DOM.
 * @provide goog.html.trustedtypes
 */

export {POLICY_NAME, sharedPolicy as getPolicyPrivateDoNotAccessOrElse} from '../string/_policy.js';
