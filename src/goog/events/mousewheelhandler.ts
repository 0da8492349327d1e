/**
 * @fileoverview Wheel events, with their size in lines.
 * @provide goog.events.MouseWheelHandler = MouseWheelHandler
 * @provide goog.events.MouseWheelHandler.EventType
 */

import * as userAgent from '../useragent/useragent.js';
import {listenWhileAlive} from './_relay.js';
import {isRightToLeft, mouseScrollDeltas, mouseWheelDeltas} from './_wheel.js';
import type {BrowserEvent} from './browserevent.js';
import {EventTarget as GoogEventTarget} from './eventtarget.js';
import {MouseWheelEvent} from './mousewheelevent.js';

/** The event of a `MouseWheelHandler`. */
export enum EventType {
  MOUSEWHEEL = 'mousewheel',
}

const UNITS_PER_LINE = 40;

function toLines(units: number): number {
  // On these systems a touchpad gives amounts that are not whole lines, and they stay as they are.
  const isTouchpad =
    units % UNITS_PER_LINE && userAgent.WEBKIT && (userAgent.LINUX || userAgent.MAC);
  return isTouchpad ? units : units / UNITS_PER_LINE;
}

const limit = (delta: number, max: number): number => Math.min(Math.max(delta, -max), max);

/** Sends a `MouseWheelEvent` for each turn of the wheel over an element. New code uses `WheelHandler`. */
export class MouseWheelHandler extends GoogEventTarget {
  private readonly isMirrored: boolean;
  private maxAcross: number = Infinity;
  private maxDown: number = Infinity;

  constructor(element: Element | Document | null, capture?: boolean) {
    super();
    this.isMirrored = isRightToLeft(element);
    listenWhileAlive(
      this,
      element,
      [userAgent.GECKO ? 'DOMMouseScroll' : 'mousewheel'],
      this,
      capture,
    );
  }

  /** Limits `deltaX` to this much in either direction. */
  setMaxDeltaX(max: number): void {
    this.maxAcross = max ?? Infinity;
  }

  /** Limits `deltaY` to this much in either direction. */
  setMaxDeltaY(max: number): void {
    this.maxDown = max ?? Infinity;
  }

  /** Sends the event that stands for a native one. */
  handleEvent(event: BrowserEvent | null): void {
    const native: any = event!.getBrowserEvent();
    const send = (lines: number, deltas: number[]) => {
      const across = limit(deltas[0], this.maxAcross) * (this.isMirrored ? -1 : 1);
      this.dispatchEvent(
        new MouseWheelEvent(lines, native, across, limit(deltas[1], this.maxDown)),
      );
    };
    if (native.type === 'mousewheel') {
      send(toLines(-native.wheelDelta), mouseWheelDeltas(native).map(toLines));
    } else {
      // Firefox gives a huge number for a whole page.
      const lines = Math.abs(native.detail) > 100 ? limit(native.detail, 3) : native.detail;
      send(lines, mouseScrollDeltas(native, lines));
    }
  }
}
