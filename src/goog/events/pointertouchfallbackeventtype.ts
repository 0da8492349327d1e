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
  POINTERCANCEL: POINTER_EVENTS ? 'pointercancel' : 'touchcancel',
  POINTERDOWN: POINTER_EVENTS ? 'pointerdown' : 'touchstart',
  POINTERMOVE: POINTER_EVENTS ? 'pointermove' : 'touchmove',
  POINTERUP: POINTER_EVENTS ? 'pointerup' : 'touchend',
};
