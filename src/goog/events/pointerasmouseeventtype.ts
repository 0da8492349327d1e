/**
 * @fileoverview Pointer events under the names of mouse events.
 * @provide goog.events.PointerAsMouseEventType = PointerAsMouseEventType
 */

import type {MouseEvents} from './mouseevents.js';
import {PointerFallbackEventType as Pointer} from './pointerfallbackeventtype.js';

/** Lets code that was written for mouse events listen to pointer events. */
export const PointerAsMouseEventType: MouseEvents = {
  MOUSEDOWN: Pointer.POINTERDOWN,
  MOUSEUP: Pointer.POINTERUP,
  MOUSECANCEL: Pointer.POINTERCANCEL,
  MOUSEMOVE: Pointer.POINTERMOVE,
  MOUSEOVER: Pointer.POINTEROVER,
  MOUSEOUT: Pointer.POINTEROUT,
  MOUSEENTER: Pointer.POINTERENTER,
  MOUSELEAVE: Pointer.POINTERLEAVE,
};
