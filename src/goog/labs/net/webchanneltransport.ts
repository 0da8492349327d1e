/**
 * @fileoverview The shape of what makes WebChannels.
 * @provide goog.net.WebChannelTransport = WebChannelTransport
 */

import type {Options, WebChannel} from './webchannel.js';

/**
 * One transport can make any number of channels.
 * @closure interface
 */
export interface WebChannelTransport {
  /** A channel to `url`, which is not yet open. */
  createWebChannel(url: string, options?: Options): WebChannel;
}

/** The version that the handshake tells the server. */
export const CLIENT_VERSION: number = 22;
