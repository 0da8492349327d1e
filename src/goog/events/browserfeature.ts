/**
 * @fileoverview What the browser's events can do.
 * @provide goog.events.BrowserFeature
 */

import {global} from '../../base/base.js';

/** Whether the device has a touch screen. */
export const TOUCH_ENABLED: boolean =
  !!global.navigator?.maxTouchPoints || 'ontouchstart' in global;

/** Whether there are pointer events. */
export const POINTER_EVENTS: boolean = 'PointerEvent' in global;

/** Always false. */
export const MSPOINTER_EVENTS: boolean = false;

/** Whether a listener can be passive, as it can in every page and worker. */
export const PASSIVE_EVENTS: boolean = 'addEventListener' in global;
