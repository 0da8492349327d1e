/** @fileoverview Following one finger or stylus among several. */

import {BrowserEvent} from '../events/browserevent.js';

function changedTouchesOf(event: BrowserEvent): TouchList | null | undefined {
  // Not through the event itself, which in programs' tests is a strict mock.
  const native = BrowserEvent.prototype.getBrowserEvent.call(event) as TouchEvent | null;
  return native?.changedTouches;
}

/** The id of the touch that an event reports. A mouse has none. */
export function touchIdOf(event: BrowserEvent): number | undefined {
  return changedTouchesOf(event)?.[0]?.identifier;
}

/** Gives the event the position of the touch with this id. False if it is about other touches only. */
export function followTouch(event: BrowserEvent, id: number | undefined): boolean {
  const touches = changedTouchesOf(event);
  if (id === undefined || !touches) return true;
  for (let i = 0; i < touches.length; i++) {
    const touch = touches[i];
    if (touch.identifier !== id) continue;
    event.clientX = touch.clientX;
    event.clientY = touch.clientY;
    event.screenX = touch.screenX;
    event.screenY = touch.screenY;
    return true;
  }
  return false;
}
