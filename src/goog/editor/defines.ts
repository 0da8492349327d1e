/**
 * @fileoverview The editor's compile-time switches.
 * @provide goog.editor.defines
 */

import {define} from '../../base/base.js';

/** @define Whether fields in Firefox use `contentEditable`, as elsewhere, and not `designMode`. */
export const USE_CONTENTEDITABLE_IN_FIREFOX_3: boolean = define(
  'goog.editor.defines.USE_CONTENTEDITABLE_IN_FIREFOX_3',
  false,
);
