/** @fileoverview What a press on a slider's track does. */

import {getOwnerDocument} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventType} from '../events/eventtype.js';
import {Timer} from '../timer/timer.js';
import type {Track} from './_slider-track.js';

const REPEAT_MS = 200;

/** Moves a thumb towards the pointer, a block at a time. */
export class Pager {
  /** The slider listens to this, and calls `page` at each tick. */
  readonly timer: Timer = new Timer(REPEAT_MS);
  page: () => void = () => {};
  private readonly listeners: EventHandler = new EventHandler();

  /** Has `move` take one step. While the button is held on `heldOn` it goes on, but never turns back. */
  start(
    press: BrowserEvent,
    heldOn: Element | null,
    track: Track,
    thumb: HTMLElement,
    move: (way: number) => void,
  ): void {
    this.stop();
    let pointer = track.pointerOffset(press);
    const way = track.wayTo(pointer, thumb) || -1;
    this.page = () => {
      if (track.wayTo(pointer, thumb) == way) move(way);
    };
    if (heldOn) {
      this.listeners
        .listen(heldOn, EventType.MOUSEMOVE, (event: BrowserEvent) => {
          pointer = track.pointerOffset(event);
        })
        .listen(getOwnerDocument(heldOn), EventType.MOUSEUP, () => this.stop(), true);
      this.timer.start();
    }
    this.page();
  }

  stop(): void {
    this.timer.stop();
    this.listeners.removeAll();
  }
}
