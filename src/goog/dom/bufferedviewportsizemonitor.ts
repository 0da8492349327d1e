/**
 * @fileoverview Waits for a window to settle at a new size.
 * @provide goog.dom.BufferedViewportSizeMonitor = BufferedViewportSizeMonitor
 */

import {Delay} from '../async/delay.js';
import {listenWhileAlive} from '../events/_relay.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import type {Size} from '../math/size.js';
import type {ViewportSizeMonitor} from './viewportsizemonitor.js';

/** The events that come before `resize`, for the dimensions that changed. */
export enum EventType {
  RESIZE_HEIGHT = 'resizeheight_viewport',
  RESIZE_WIDTH = 'resizewidth_viewport',
}

/** Sends `resize` once another monitor has been quiet for a while. */
export class BufferedViewportSizeMonitor extends GoogEventTarget {
  private size: Size | null;

  /** @param quietTime In milliseconds; 100 by default. */
  constructor(monitor: ViewportSizeMonitor, quietTime?: number) {
    super();
    this.size = monitor.getSize();
    const settle = new Delay(() => {
      if (!monitor.isDisposed()) this.changeTo(monitor.getSize()!);
    }, quietTime || 100);
    this.registerDisposable(settle);
    listenWhileAlive(this, monitor, ['resize'], () => settle.start());
  }

  /** Gives the size at which the window last settled. */
  getSize(): Size | null {
    return this.size && this.size.clone();
  }

  private changeTo(size: Size): void {
    const widthChanged = size.width !== this.size?.width;
    const heightChanged = size.height !== this.size?.height;
    this.size = size;
    if (widthChanged) this.dispatchEvent(EventType.RESIZE_WIDTH);
    if (heightChanged) this.dispatchEvent(EventType.RESIZE_HEIGHT);
    if (widthChanged || heightChanged) this.dispatchEvent('resize');
  }
}
