/**
 * @fileoverview The POSTs that a WebChannel has under way.
 * @provide goog.labs.net.webChannel.ForwardChannelRequestPool = ForwardChannelRequestPool
 */

import {global} from '../../../../base/base.js';
import {RequestPool} from '../../../net/channel/_pool.js';

/** Tells whether the page came over a protocol that shares one connection among requests. */
function isPageMultiplexed(): boolean {
  if (!global['PerformanceNavigationTiming'])
    return !!global['chrome']?.['loadTimes']?.()?.['wasFetchedViaSpdy'];
  const visit: any = global.performance.getEntriesByType('navigation')[0];
  return /^h[q2]$/.test(visit?.['nextHopProtocol']);
}

/**
 * Holds one request, or more once it is known that they share a connection.
 * @final
 */
export class ForwardChannelRequestPool extends RequestPool {
  private readonly multiplexedCapacity: number;

  /** `maxSize` is by default 10. */
  constructor(maxSize?: number) {
    super();
    this.multiplexedCapacity = maxSize || 10;
    if (isPageMultiplexed()) this.capacity = this.multiplexedCapacity;
  }

  /** Grows to its full size if `protocol`, as the server saw it, is SPDY, QUIC or HTTP/2. */
  applyClientProtocol(protocol: string): void {
    if (/spdy|quic|h2/.test(protocol)) this.capacity = this.multiplexedCapacity;
  }
}
