/**
 * @fileoverview What the browser's DOM can do.
 * @provide goog.dom.BrowserFeature
 */

import {define, global} from '../../base/base.js';
import {IE, WEBKIT} from '../useragent/useragent.js';

/** @define Whether to compile for browsers that have no `OffscreenCanvas`. */
export const ASSUME_NO_OFFSCREEN_CANVAS: boolean = define(
  'goog.dom.ASSUME_NO_OFFSCREEN_CANVAS',
  false,
);

/** @define Whether to compile for browsers that all have `OffscreenCanvas`. */
export const ASSUME_OFFSCREEN_CANVAS: boolean = define('goog.dom.ASSUME_OFFSCREEN_CANVAS', false);

/** Whether an `OffscreenCanvas` has a 2D context. */
export const OFFSCREEN_CANVAS_2D: boolean =
  !ASSUME_NO_OFFSCREEN_CANVAS &&
  (ASSUME_OFFSCREEN_CANVAS || 'OffscreenCanvasRenderingContext2D' in global);

/** Always true. */
export const CAN_ADD_NAME_OR_TYPE_ATTRIBUTES: boolean = true;

/** Always true. */
export const CAN_USE_CHILDREN_ATTRIBUTE: boolean = true;

/** Always false. */
export const CAN_USE_INNER_TEXT: boolean = false;

/** False in Firefox, although every browser has `parentElement`. */
export const CAN_USE_PARENT_ELEMENT_PROPERTY: boolean = IE || WEBKIT;

/** True only in Internet Explorer. */
export const INNER_HTML_NEEDS_SCOPED_ELEMENT: boolean = IE;
