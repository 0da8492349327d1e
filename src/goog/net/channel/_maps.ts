/** @fileoverview The client's messages, which are maps, and their form in a POST. */

/** The key of a message that is one string. */
export const RAW_DATA_KEY: string = '__data__';

/** A POST holds no more messages than this. */
export const MAX_MAPS_PER_POST = 1000;

/** A message that has been given its place in the order. */
export class QueuedMap {
  /** Its number, by which the server orders messages and drops repeats. */
  mapId: number;
  /** The message. */
  map: any;
  /** What the sender wants back with it. */
  context: any;

  constructor(mapId: number, map: object | null, context?: object | null) {
    this.mapId = mapId;
    this.map = map;
    this.context = context || null;
  }

  /** The length of a message that is one string. */
  getRawDataSize(): number | undefined {
    const data = this.map[RAW_DATA_KEY];
    return typeof data === 'string' ? data.length : undefined;
  }
}

/** Calls its argument with each value and key of a message. */
export type Entries = (visit: (value: any, key: any) => void) => void;

/** Adds a message's form fields to `fields`. If that throws, it adds the mark of a bad message too. */
export function writeMap(entries: Entries, fields: string[], prefix: string): void {
  try {
    entries((value, key) => {
      // Other characters stay as they are, since senders may have escaped their keys themselves.
      const name = String(key).replace(/[&=]/g, (mark) => encodeURIComponent(mark));
      fields.push(`${prefix}${name}=${encodeURIComponent(value)}`);
    });
  } catch (error) {
    fields.push(`${prefix}type=_badmap`);
    throw error;
  }
}

/**
 * The body of a POST. Messages are numbered from `offset`, or by position if that is null. One on
 * which `write` throws goes to `onBadMap`.
 */
export function writeBatch(
  batch: QueuedMap[],
  offset: number | null,
  write: (map: any, fields: string[], prefix: string) => void,
  onBadMap: (map: any) => void,
): string {
  const fields = [`count=${batch.length}`];
  if (offset !== null) fields.push(`ofs=${offset}`);
  batch.forEach(({mapId, map}, position) => {
    try {
      write(map, fields, `req${offset === null ? position : mapId - offset}_`);
    } catch {
      onBadMap(map);
    }
  });
  return fields.join('&');
}
