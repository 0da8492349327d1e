/**
 * @fileoverview A set of named contexts, any two of which can get a direct channel.
 * @provide goog.messaging.PortNetwork = PortNetwork
 */

import type {MessageChannel} from './messagechannel.js';

/**
 * One member's view of the network. One is the `PortOperator`, and the others are `PortCaller`s.
 * @closure interface
 */
export interface PortNetwork {
  /** The channel to the member of this name, which can be used at once. */
  dial(name: string): MessageChannel;
}

/** The operator's service that takes the name of a member to connect to. */
export const REQUEST_CONNECTION_SERVICE: string = 'requestConnection';

/** A caller's service that takes `{success: true, name, port}` or `{success: false, message}`. */
export const GRANT_CONNECTION_SERVICE: string = 'grantConnection';
