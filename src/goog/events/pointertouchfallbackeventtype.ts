/**
 * @fileoverview Pointer events, or else touch events.
 * @provide goog.events.PointerTouchFallbackEventType = PointerTouchFallbackEventType
 */

import {POINTER_EVENTS} from './browserfeature.js';

/** The name of one of these events. */
export type PointerTouchFallbackEventType = string;

/**
 * The pointer events where there are any, and the nearest touch events elsewhere.
 * @closure const
 * @closure enum {string}
 */
export const PointerTouchFallbackEventType = {
  POINTERDOWN: POINTER_EVENTS ? 'pointerdown' : 'touchstart',
  POINTERUP: POINTER_EVENTS ? 'pointerup' : 'touchend',
  POINTERCANCEL: POINTER_EVENTS ? 'pointercancel' : 'touchcancel',
  POINTERMOVE: POINTER_EVENTS ? 'pointermove' : 'touchmove',
};
