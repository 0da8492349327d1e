/** @fileoverview Settings that are fixed at compile time. */

import {COMPILED, global} from './global.js';

/**
 * Declares a constant that the compiler's `--define` flag can set. Uncompiled, its value comes from
 * the global `CLOSURE_UNCOMPILED_DEFINES` or `CLOSURE_DEFINES`, if one was set before this call.
 */
export function define<T>(name: string, defaultValue: T): T {
  if (!COMPILED) {
    for (const values of [global['CLOSURE_UNCOMPILED_DEFINES'], global['CLOSURE_DEFINES']]) {
      // An element whose id is one of these names is a global too.
      const isSettings = values && values.nodeType === undefined;
      if (isSettings && Object.prototype.hasOwnProperty.call(values, name)) return values[name];
    }
  }
  return defaultValue;
}

/** @define The year of the oldest browsers that the program supports. This library assumes today's. */
export const FEATURESET_YEAR: number = define('goog.FEATURESET_YEAR', 2012);

/** @define Whether to keep asserts, logging and `toString` methods that only help debugging. */
export const DEBUG: boolean = define('goog.DEBUG', true);

/** @define The program's locale, such as `pt-BR`. */
export const LOCALE: string = define('goog.LOCALE', 'en');

/** @define Whether the built-in objects can be assumed to be unmodified. */
export const TRUSTED_SITE: boolean = define('goog.TRUSTED_SITE', true);

/** @define Whether `goog.setTestOnly` throws. */
export const DISALLOW_TEST_ONLY_CODE: boolean = define(
  'goog.DISALLOW_TEST_ONLY_CODE',
  COMPILED && !DEBUG,
);

/** @define The prefix of the library's Trusted Types policies. If it is empty, none is created. */
export const TRUSTED_TYPES_POLICY_NAME: string = define('goog.TRUSTED_TYPES_POLICY_NAME', 'goog');
