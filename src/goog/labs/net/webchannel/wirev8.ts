/**
 * @fileoverview Version 8 of WebChannel's wire format.
 * @provide goog.labs.net.webChannel.WireV8 = WireV8
 * @suppress {deprecated} A message may be any collection of `goog.structs`.
 */

import {isObject} from '../../../../base/base.js';
import {assert} from '../../../asserts/asserts.js';
import * as json from '../../../json/json.js';
import {type QueuedMap, writeBatch, writeMap} from '../../../net/channel/_maps.js';
import * as structs from '../../../structs/structs.js';

/** Forms to the server, and JSON from it. */
export class WireV8 {
  constructor() {}

  /** Adds a form field to `fields` for each entry of `message`. Objects become JSON. Throws if one cannot. */
  encodeMessage(message: object, fields: string[], prefix?: string): void {
    writeMap(
      (visit) =>
        structs.forEach(message, (value: any, key: any) =>
          visit(isObject(value) ? json.serialize(value) : value, key),
        ),
      fields,
      prefix || '',
    );
  }

  /** The form for the first `count` messages. One that cannot be written goes to `onBadMap`. */
  encodeMessageQueue(
    queue: QueuedMap[],
    count: number,
    onBadMap: ((map: object) => any) | null,
  ): string {
    const batch = queue.slice(0, count);
    // Repeats of several POSTs can be out of order, and no number may fall below the offset.
    const offset = batch.reduce(
      (lowest, {mapId}) => (mapId < lowest ? Math.max(0, mapId - 100) : lowest),
      count ? batch[0].mapId : 0,
    );
    return writeBatch(
      batch,
      count ? offset : null,
      (map, fields, prefix) => this.encodeMessage(map, fields, prefix),
      (map) => onBadMap?.(map),
    );
  }

  /** The array that a frame holds. Throws if it is not JSON. */
  decodeMessage(text: string): unknown {
    const message: unknown = JSON.parse(text);
    assert(Array.isArray(message), 'A frame must hold an array.');
    return message;
  }
}
