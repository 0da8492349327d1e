/**
 * @fileoverview One reading of mouse and touch events.
 * @provide goog.labs.events.touch
 * @provide goog.labs.events.touch.TouchData
 */

import {assert} from '../../asserts/asserts.js';

/** Where a finger or the mouse is. */
export type TouchData = {
  clientX: number;
  clientY: number;
  screenX: number;
  screenY: number;
  target: EventTarget | null;
};

/** The place of a native mouse event, or of a touch event's first finger. */
export function getTouchData(event: Event): TouchData {
  const {type} = event;
  assert(/^(mouse|touch)/.test(type), 'Event must be mouse or touch event.');
  let source: MouseEvent | Touch = event as MouseEvent;
  if (/^touch/.test(type)) {
    assert(/^touch(start|move|end|cancel)$/.test(type), 'Touch event not of valid type.');
    const touches = event as TouchEvent;
    // A finger that has lifted is no longer among the target's.
    source = (/end|cancel/.test(type) ? touches.changedTouches : touches.targetTouches)[0];
  }
  const {clientX, clientY, screenX, screenY, target} = source;
  return {clientX, clientY, screenX, screenY, target};
}
