/**
 * @fileoverview The event of a `MouseWheelHandler`.
 * @provide goog.events.MouseWheelEvent = MouseWheelEvent
 */

import {BrowserEvent} from './browserevent.js';

/** A turn of a wheel, in lines. One notch is usually three. */
export class MouseWheelEvent extends BrowserEvent {
  /** The movement along whichever axis moved. */
  detail: number;
  /** The movement towards the end of the line. */
  deltaX: number;
  /** The movement down. */
  deltaY: number;

  constructor(detail: number, native: Event | null, deltaX: number, deltaY: number) {
    super(native);
    this.type = 'mousewheel';
    this.deltaX = deltaX;
    this.deltaY = deltaY;
    this.detail = detail;
  }
}
