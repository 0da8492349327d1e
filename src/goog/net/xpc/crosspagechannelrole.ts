/**
 * @fileoverview The two ends of a cross-page channel.
 * @provide goog.net.xpc.CrossPageChannelRole = CrossPageChannelRole
 */

/** The outer page is usually the one that holds the other's iframe. */
export enum CrossPageChannelRole {
  OUTER = 0,
  INNER = 1,
}
