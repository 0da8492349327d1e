/** @fileoverview What the collections that stand on the platform's `Map` and `Set` share. */

import {iteratorFrom} from '../collections/_iterator.js';

/** What `key` would be as the name of a property, so that 1 and '1' are one key. */
export function toName(key: unknown): unknown {
  return typeof key === 'string' || typeof key === 'symbol' ? key : String(key);
}

/** Passes on the values of `source`, and throws once the collection's count of edits has moved. */
export function failFast<T>(source: Iterator<T>, countEdits: () => number): IterableIterator<T> {
  const edits = countEdits();
  return iteratorFrom(() => {
    if (countEdits() !== edits)
      throw new Error('The map has changed since the iterator was created');
    return source.next();
  });
}
