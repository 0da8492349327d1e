/**
 * @fileoverview Chooses between the user agent string and User-Agent Client Hints.
 * @provide goog.labs.userAgent
 */

import {define, getObjectByName} from '../../../base/base.js';
import * as flags from '../../flags/flags.js';

/** @define The dotted name of a global that turns client hints on if it is truthy at load time. */
const OVERRIDE_NAME: string = define('goog.labs.userAgent.USE_CLIENT_HINTS_OVERRIDE', '');

/** @define Whether detection uses client hints where the browser has them. */
const USE_CLIENT_HINTS: boolean = define('goog.labs.userAgent.USE_CLIENT_HINTS', false);

const isOverridden = !!OVERRIDE_NAME && !!getObjectByName(OVERRIDE_NAME);
let isForced = false;

/** Turns client hints on, whatever the defines say, or leaves it to them again. */
export function setUseClientHintsForTesting(use: boolean): void {
  isForced = use;
}

/** Tells whether detection uses client hints where the browser has them. */
export function useClientHints(): boolean {
  return USE_CLIENT_HINTS || isOverridden || flags.USE_USER_AGENT_CLIENT_HINTS || isForced;
}
