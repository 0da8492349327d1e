/**
 * @fileoverview Pointer events under the names of mouse events.
 * @provide goog.events.PointerAsMouseEventType = PointerAsMouseEventType
 */

import type {MouseEvents} from './mouseevents.js';
import {PointerFallbackEventType as Pointer} from './pointerfallbackeventtype.js';

/** Lets code that was written for mouse events listen to pointer events. */
export const PointerAsMouseEventType: MouseEvents = {
  MOUSECANCEL: Pointer.POINTERCANCEL,
  MOUSEDOWN: Pointer.POINTERDOWN,
  MOUSEENTER: Pointer.POINTERENTER,
  MOUSELEAVE: Pointer.POINTERLEAVE,
  MOUSEMOVE: Pointer.POINTERMOVE,
  MOUSEOUT: Pointer.POINTEROUT,
  MOUSEOVER: Pointer.POINTEROVER,
  MOUSEUP: Pointer.POINTERUP,
};
