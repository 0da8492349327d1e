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
    const changes: EventType[] = [];
    if (size.width !== this.size?.width) changes.push(EventType.RESIZE_WIDTH);
    if (size.height !== this.size?.height) changes.push(EventType.RESIZE_HEIGHT);
    // The first size that is known comes height first.
    if (!this.size) changes.reverse();
    this.size = size;
    changes.forEach((type) => this.dispatchEvent(type));
    if (changes.length) this.dispatchEvent('resize');
  }
}
