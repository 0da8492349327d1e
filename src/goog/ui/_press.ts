/** @fileoverview Lets the keyboard press an element that is no button. */

import type {BrowserEvent} from '../events/browserevent.js';
import {KeyCodes} from '../events/keycodes.js';

/** Tells whether a `keydown` is Enter or Space on `element` itself, and if so cancels it. */
export function takePress(event: BrowserEvent, element: Element | null): boolean {
  const isPress =
    event.target === element &&
    (event.keyCode === KeyCodes.ENTER || event.keyCode === KeyCodes.SPACE);
  if (isPress) event.preventDefault();
  return isPress;
}
