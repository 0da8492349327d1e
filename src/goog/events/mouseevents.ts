/**
 * @fileoverview A choice of events to treat as the mouse.
 * @provide goog.events.MouseEvents = MouseEvents
 */

/** The type to listen to for each thing that a mouse does. */
export type MouseEvents = {
  MOUSECANCEL: string;
  MOUSEDOWN: string;
  MOUSEENTER: string;
  MOUSELEAVE: string;
  MOUSEMOVE: string;
  MOUSEOUT: string;
  MOUSEOVER: string;
  MOUSEUP: string;
};
