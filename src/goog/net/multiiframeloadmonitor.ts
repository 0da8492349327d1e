/**
 * @fileoverview Waits for several iframes.
 * @provide goog.net.MultiIframeLoadMonitor = MultiIframeLoadMonitor
 */

import type {Event as GoogEvent} from '../events/event.js';
import * as events from '../events/events.js';
import {IframeLoadMonitor} from './iframeloadmonitor.js';

/**
 * Calls back once an `IframeLoadMonitor` for each iframe is satisfied, which may be at once.
 * @final
 */
export class MultiIframeLoadMonitor {
  private readonly waiting = new Set<IframeLoadMonitor>();
  private readonly onLoaded: () => void;

  constructor(frames: HTMLIFrameElement[], onLoaded: () => void, needsContent?: boolean) {
    this.onLoaded = onLoaded;
    Array.from(frames).forEach((frame) => {
      const monitor = new IframeLoadMonitor(frame, needsContent);
      if (monitor.isLoaded()) return monitor.dispose();
      this.waiting.add(monitor);
      events.listen(monitor, IframeLoadMonitor.LOAD_EVENT, this.handleEvent, false, this);
    });
    if (!this.waiting.size) this.onLoaded();
  }

  /** Takes the event of one of its monitors. */
  handleEvent(event: GoogEvent): void {
    const monitor = event.target as IframeLoadMonitor;
    this.waiting.delete(monitor);
    monitor.dispose();
    if (!this.waiting.size) this.onLoaded();
  }

  /** Gives up, without calling back. */
  stopMonitoring(): void {
    this.waiting.forEach((monitor) => monitor.dispose());
    this.waiting.clear();
  }
}
