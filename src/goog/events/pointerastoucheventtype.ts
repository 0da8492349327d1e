/**
 * @fileoverview Pointer events under the names of touch events.
 * @provide goog.events.PointerAsTouchEventType = PointerAsTouchEventType
 */

import {PointerTouchFallbackEventType as Pointer} from './pointertouchfallbackeventtype.js';

/** The name of one of these events. */
export type PointerAsTouchEventType = string;

/**
 * Lets code that was written for touch events listen to pointer events.
 * @closure const
 * @closure enum {string}
 */
export const PointerAsTouchEventType = {
  TOUCHCANCEL: Pointer.POINTERCANCEL,
  TOUCHEND: Pointer.POINTERUP,
  TOUCHMOVE: Pointer.POINTERMOVE,
  TOUCHSTART: Pointer.POINTERDOWN,
};
