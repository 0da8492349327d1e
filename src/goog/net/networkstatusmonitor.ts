/**
 * @fileoverview Whether there is a network.
 * @provide goog.net.NetworkStatusMonitor = NetworkStatusMonitor
 */

import type {Listenable} from '../events/listenable.js';

/**
 * Sends `ONLINE` and `OFFLINE` as the connection comes and goes.
 * @closure interface
 */
export interface NetworkStatusMonitor extends Listenable {
  /** Tells whether there is a connection. */
  isOnline(): boolean;
}

/** The events of a `NetworkStatusMonitor`. */
export enum EventType {
  ONLINE = 'online',
  OFFLINE = 'offline',
}
