/** @fileoverview Tells a file that it has loaded without being asked for. */

import {define} from '../../base/base.js';

/**
 * @define Whether this is the exported bundle, which loads every namespace. One whose loading
 * acts on the page or on another widget then leaves that out.
 */
export const IS_BUNDLED: boolean = define('goog.ui.IS_BUNDLED', false);
