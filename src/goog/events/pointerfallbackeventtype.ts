/**
 * @fileoverview Pointer events, or else mouse events.
 * @provide goog.events.PointerFallbackEventType = PointerFallbackEventType
 */

import {POINTER_EVENTS} from './browserfeature.js';

/** The name of one of these events. */
export type PointerFallbackEventType = string;

/**
 * The pointer events where there are any, and the nearest mouse events elsewhere.
 * @closure const
 * @closure enum {string}
 */
export const PointerFallbackEventType = {
  POINTERDOWN: POINTER_EVENTS ? 'pointerdown' : 'mousedown',
  POINTERUP: POINTER_EVENTS ? 'pointerup' : 'mouseup',
  POINTERCANCEL: POINTER_EVENTS ? 'pointercancel' : 'mousecancel',
  POINTERMOVE: POINTER_EVENTS ? 'pointermove' : 'mousemove',
  POINTEROVER: POINTER_EVENTS ? 'pointerover' : 'mouseover',
  POINTEROUT: POINTER_EVENTS ? 'pointerout' : 'mouseout',
  POINTERENTER: POINTER_EVENTS ? 'pointerenter' : 'mouseenter',
  POINTERLEAVE: POINTER_EVENTS ? 'pointerleave' : 'mouseleave',
};
