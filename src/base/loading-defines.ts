/** @fileoverview Settings for the loading of uncompiled code. */

import {DEBUG, define} from './defines.js';
import {COMPILED} from './global.js';

/** @define Whether `goog.require` fetches the files that deps.js lists. */
export const ENABLE_DEBUG_LOADER: boolean = define('goog.ENABLE_DEBUG_LOADER', true);

/** Whether the debug loader exists. */
export const DEPENDENCIES_ENABLED: boolean = !COMPILED && ENABLE_DEBUG_LOADER;

/** @define Whether the loader must do without `document.write`. */
export const ENABLE_CHROME_APP_SAFE_SCRIPT_LOADING: boolean = define(
  'goog.ENABLE_CHROME_APP_SAFE_SCRIPT_LOADING',
  false,
);

/** @define Whether the exports of a goog.module with no legacy namespace are sealed. */
export const SEAL_MODULE_EXPORTS: boolean = define('goog.SEAL_MODULE_EXPORTS', DEBUG);

/** @define Whether the files that deps.js calls ES modules were already turned into scripts by the compiler. */
export const ASSUME_ES_MODULES_TRANSPILED: boolean = define(
  'goog.ASSUME_ES_MODULES_TRANSPILED',
  false,
);

/** @define Has no effect: a goog.module is always wrapped in a function. */
export const LOAD_MODULE_USING_EVAL: boolean = define('goog.LOAD_MODULE_USING_EVAL', true);

/** @define Has no effect: nothing is transpiled while loading. */
export const TRANSPILE: string = define('goog.TRANSPILE', 'detect');

/** @define Has no effect: `goog.array` behaves as the built-in methods do. */
export const NATIVE_ARRAY_PROTOTYPES: boolean = define('goog.NATIVE_ARRAY_PROTOTYPES', true);

/** @define Has no effect: a native Promise is always assumed. */
export const ASSUME_NATIVE_PROMISE: boolean = define('goog.ASSUME_NATIVE_PROMISE', false);
