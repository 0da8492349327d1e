/** @fileoverview WebChannel's compile-time switches. */

import {define} from '../../../../base/base.js';

/** @define Whether a channel calls `environment.startOriginTrials`. */
export const ALLOW_ORIGIN_TRIAL_FEATURES: boolean = define(
  'goog.net.webChannel.ALLOW_ORIGIN_TRIAL_FEATURES',
  false,
);

/** @define Whether a failed channel loads an image, by default from google.com, for its statistics. */
export const ENABLE_GOOGLE_COM_PING: boolean = define(
  'goog.net.webChannel.ENABLE_GOOGLE_COM_PING',
  true,
);
