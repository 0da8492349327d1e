/**
 * @fileoverview The way in to WebChannel.
 * @provide goog.net.createWebChannelTransport = createWebChannelTransport
 */

import {WebChannelBaseTransport} from './webchannel/webchannelbasetransport.js';
import type {WebChannelTransport} from './webchanneltransport.js';

/** A new transport over HTTP requests. */
export function createWebChannelTransport(): WebChannelTransport {
  return new WebChannelBaseTransport();
}
