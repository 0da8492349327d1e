/**
 * @fileoverview Helpers for native promises.
 * @provide goog.async.promises
 */

/**
 * `Promise.all` for the values of a map: gives a new map with the same keys in the same order.
 * @closure template KEY, VALUE
 * @closure return {!Promise<!Map<KEY, Resolved(VALUE)>>}
 */
export function allMapValues<KEY, VALUE>(map: Map<KEY, VALUE>): Promise<Map<KEY, Awaited<VALUE>>> {
  const entries: any[] = Array.from(map.entries());
  const pairUp = (values: any[]): any =>
    new Map(entries.map((entry, at): any => [entry[0], values[at]]));
  return Promise.all(entries.map((entry) => entry[1])).then(pairUp) as any;
}
