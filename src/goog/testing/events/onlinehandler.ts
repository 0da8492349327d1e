/**
 * @fileoverview A network monitor that a test switches.
 * @provide goog.testing.events.OnlineHandler = OnlineHandler
 */

import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import {EventType, type NetworkStatusMonitor} from '../../net/networkstatusmonitor.js';

/** Stands in for `goog.events.OnlineHandler`. */
export class OnlineHandler extends GoogEventTarget implements NetworkStatusMonitor {
  private isUp: boolean;

  constructor(isOnline: boolean) {
    super();
    this.isUp = isOnline;
  }

  /** What it was last told. */
  isOnline(): boolean {
    return this.isUp;
  }

  /** Fires `online` or `offline`, if that is a change. */
  setOnline(isOnline: boolean): void {
    if (isOnline === this.isUp) return;
    this.isUp = isOnline;
    this.dispatchEvent(isOnline ? EventType.ONLINE : EventType.OFFLINE);
  }
}
