/**
 * @fileoverview The event of a `WheelHandler`.
 * @provide goog.events.WheelEvent = WheelEvent
 */

import {assert} from '../asserts/asserts.js';
import {BrowserEvent} from './browserevent.js';

/** The type of a `WheelEvent`. */
export enum EventType {
  WHEEL = 'wheel',
}

/** The unit of the deltas. */
export enum DeltaMode {
  PIXEL = 0,
  LINE = 1,
  PAGE = 2,
}

/** By `DeltaMode`. A page is taken to have 30 lines. */
const PIXELS_PER_UNIT = [1, 15, 450];

/** A turn of a wheel, or a swipe on a touchpad. */
class GoogWheelEvent extends BrowserEvent {
  /** Always `WHEEL`. */
  override type: EventType;
  /** The unit of `deltaX`, `deltaY` and `deltaZ`. */
  deltaMode: DeltaMode;
  /** The movement towards the end of the line. */
  deltaX: number;
  /** The movement down. */
  deltaY: number;
  /** The movement in depth. */
  deltaZ: number;
  /** An estimate of `deltaX` in pixels. */
  pixelDeltaX: number;
  /** An estimate of `deltaY` in pixels. */
  pixelDeltaY: number;
  /** An estimate of `deltaZ` in pixels. */
  pixelDeltaZ: number;

  constructor(
    native: Event | null,
    deltaMode: DeltaMode,
    deltaX: number,
    deltaY: number,
    deltaZ: number,
  ) {
    super(native);
    assert(native, 'Expecting a non-null browserEvent');
    const pixels = PIXELS_PER_UNIT[deltaMode] || 1;
    this.type = EventType.WHEEL;
    this.deltaMode = deltaMode;
    this.pixelDeltaX = pixels * (this.deltaX = deltaX);
    this.pixelDeltaY = pixels * (this.deltaY = deltaY);
    this.pixelDeltaZ = pixels * (this.deltaZ = deltaZ);
  }
}

export {GoogWheelEvent as WheelEvent};
