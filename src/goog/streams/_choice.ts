/** @fileoverview Decides whose streams are made. */

import {global} from '../../base/base.js';
import {USE_NATIVE_IMPLEMENTATION} from './defines.js';

/** Tells whether the platform's are. */
export function usesNative(): boolean {
  return USE_NATIVE_IMPLEMENTATION === 'detect'
    ? !!global['ReadableStream']
    : USE_NATIVE_IMPLEMENTATION === 'true';
}
