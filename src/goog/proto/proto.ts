/**
 * @fileoverview A shorthand for `goog.proto.Serializer`.
 * @provide goog.proto
 */

import {Serializer} from './serializer.js';

/** The JSON for `value`, without the empty slots at the ends of arrays. */
export function serialize(value: unknown): string {
  return new Serializer().serialize(value);
}
