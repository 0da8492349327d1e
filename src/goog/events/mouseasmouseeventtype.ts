/**
 * @fileoverview Mouse events under their own names.
 * @provide goog.events.MouseAsMouseEventType = MouseAsMouseEventType
 */

import type {MouseEvents} from './mouseevents.js';

/** The counterpart of `PointerAsMouseEventType`, for code that can use either. */
export const MouseAsMouseEventType: MouseEvents = {
  MOUSEDOWN: 'mousedown',
  MOUSEUP: 'mouseup',
  MOUSECANCEL: 'mousecancel',
  MOUSEMOVE: 'mousemove',
  MOUSEOVER: 'mouseover',
  MOUSEOUT: 'mouseout',
  MOUSEENTER: 'mouseenter',
  MOUSELEAVE: 'mouseleave',
};
