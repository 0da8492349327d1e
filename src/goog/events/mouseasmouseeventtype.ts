/**
 * @fileoverview Mouse events under their own names.
 * @provide goog.events.MouseAsMouseEventType = MouseAsMouseEventType
 */

import type {MouseEvents} from './mouseevents.js';

/** The counterpart of `PointerAsMouseEventType`, for code that can use either. */
export const MouseAsMouseEventType: MouseEvents = {
  MOUSECANCEL: 'mousecancel',
  MOUSEDOWN: 'mousedown',
  MOUSEENTER: 'mouseenter',
  MOUSELEAVE: 'mouseleave',
  MOUSEMOVE: 'mousemove',
  MOUSEOUT: 'mouseout',
  MOUSEOVER: 'mouseover',
  MOUSEUP: 'mouseup',
};
