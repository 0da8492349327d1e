/**
 * @fileoverview The compile-time choice between our streams and the platform's.
 * @provide goog.streams.defines
 */

import {define} from '../../base/base.js';

/** @define Whether the platform's streams are used: `'true'`, `'false'` or `'detect'`. */
export const USE_NATIVE_IMPLEMENTATION: string = define(
  'goog.streams.USE_NATIVE_IMPLEMENTATION',
  'false',
);
