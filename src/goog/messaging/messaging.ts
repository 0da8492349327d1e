/**
 * @fileoverview Joins message channels.
 * @provide goog.messaging
 */

import type {MessageChannel} from './messagechannel.js';

/** Forwards what arrives on either channel to the other, unless a service takes it. */
export function pipe(first: MessageChannel, second: MessageChannel): void {
  first.registerDefaultService((service, payload) => second.send(service, payload));
  second.registerDefaultService((service, payload) => first.send(service, payload));
}
