/**
 * @fileoverview The browser's view of the connection.
 * @provide goog.events.OnlineHandler = OnlineHandler
 * @provide goog.events.OnlineHandler.EventType
 */

import {global} from '../../base/base.js';
import {EventType} from '../net/networkstatusmonitor.js';
import type {NetworkStatusMonitor} from '../net/networkstatusmonitor.js';
import {listenWhileAlive} from './_relay.js';
import {EventTarget as GoogEventTarget} from './eventtarget.js';

export {EventType} from '../net/networkstatusmonitor.js';

/** Sends `ONLINE` and `OFFLINE` when `navigator.onLine` changes. */
export class OnlineHandler extends GoogEventTarget implements NetworkStatusMonitor {
  constructor() {
    super();
    listenWhileAlive(this, global, ['online', 'offline'], () => {
      this.dispatchEvent(this.isOnline() ? EventType.ONLINE : EventType.OFFLINE);
    });
  }

  /** Tells whether the browser has a network. That does not mean that any server can be reached. */
  isOnline(): boolean {
    return navigator.onLine;
  }
}
