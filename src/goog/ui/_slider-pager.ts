/** @fileoverview What a press on a slider's track does. */

import {getOwnerDocument} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {EventHandler} from '../events/eventhandler.js';
import {EventType} from '../events/eventtype.js';
import {Timer} from '../timer/timer.js';
import type {Track} from './_slider-track.js';

const REPEAT_MS = 200;

/**
 * Has `move` take a thumb one block towards the pointer. While the button is held on `heldOn` it goes
 * on, but never turns back. Disposing of `handler` stops it.
 */
export function pageTowards(
  handler: EventHandler,
  press: BrowserEvent,
  heldOn: Element | null,
  track: Track,
  thumb: HTMLElement,
  move: (way: number) => void,
): void {
  let pointer = track.pointerOffset(press);
  const way = track.wayTo(pointer, thumb) || -1;
  const page = (): void => {
    if (track.wayTo(pointer, thumb) == way) move(way);
  };
  if (heldOn) {
    const timer = new Timer(REPEAT_MS);
    handler.registerDisposable(timer);
    handler
      .listen(heldOn, EventType.MOUSEMOVE, (event: BrowserEvent) => {
        pointer = track.pointerOffset(event);
      })
      .listen(getOwnerDocument(heldOn), EventType.MOUSEUP, () => handler.dispose(), true)
      .listen(timer, Timer.TICK, page);
    timer.start();
  }
  page();
}
