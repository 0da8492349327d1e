/**
 * @fileoverview The constants of WebChannel's wire format.
 * @provide goog.labs.net.webChannel.Wire = Wire
 * @provide goog.labs.net.webChannel.Wire.QueuedMap
 */

export {QueuedMap, RAW_DATA_KEY} from '../../../net/channel/_maps.js';

/**
 * Only a name for its members.
 * @closure record
 */
export class Wire {
  /** The version of the protocol that is offered. */
  static readonly LATEST_CHANNEL_VERSION: number = 8;
}
