/**
 * @fileoverview Wheel events, with their size in pixels.
 * @provide goog.events.WheelHandler = WheelHandler
 */

import * as product from '../useragent/product.js';
import * as userAgent from '../useragent/useragent.js';
import {listenWhileAlive} from './_relay.js';
import {isRightToLeft, mouseScrollDeltas, mouseWheelDeltas} from './_wheel.js';
import type {BrowserEvent} from './browserevent.js';
import {EventTarget as GoogEventTarget} from './eventtarget.js';
import {DeltaMode, WheelEvent as GoogWheelEvent} from './wheelevent.js';

/** Sends a `WheelEvent` for each turn of the wheel over an element. */
export class WheelHandler extends GoogEventTarget {
  private readonly isMirrored: boolean;

  constructor(element: Element | Document, capture?: boolean) {
    super();
    this.isMirrored = isRightToLeft(element);
    listenWhileAlive(this, element, [WheelHandler.getDomEventType()], this, capture);
  }

  /** Gives the type of the native events that are listened to. */
  static getDomEventType(): string {
    return product.CHROME || userAgent.GECKO || userAgent.IE ? 'wheel' : 'mousewheel';
  }

  /** Sends the event that stands for a native one. */
  handleEvent(event: BrowserEvent): void {
    const native: any = event.getBrowserEvent();
    const send = (mode: DeltaMode, deltas: number[]) => {
      const across = this.isMirrored ? -deltas[0] : deltas[0];
      this.dispatchEvent(new GoogWheelEvent(native, mode, across, deltas[1], deltas[2] ?? 0));
    };
    if (native.type === 'wheel')
      send(native.deltaMode, [native.deltaX, native.deltaY, native.deltaZ]);
    else if (native.type === 'mousewheel') send(DeltaMode.PIXEL, mouseWheelDeltas(native));
    else send(DeltaMode.LINE, mouseScrollDeltas(native, native.detail));
  }
}
