/** @fileoverview What the collections that stand on the platform's `Map` and `Set` share. */

import {iteratorFrom} from '../collections/_iterator.js';

/** The platform's `Map`, taken at load time: a later script may say `var Map = goog.structs.Map`. */
export const NativeMap: any = Map;

/** The platform's `Set`, likewise. */
export const NativeSet: any = Set;

/** One form for all keys that name the same property, such as 1 and '1'. Integers stay unprinted, for speed. */
export function toName(key: any): unknown {
  if (typeof key === 'symbol' || (typeof key === 'number' && (key | 0) === key)) return key;
  const name = `${key}`;
  return name < ':' && `${+name | 0}` === name ? +name : name;
}

/** Gives what `pick` makes of each value of `source`, and throws once the collection's count of edits has moved. */
export function failFast<T>(
  source: Iterator<T>,
  countEdits: () => number,
  pick: (value: T) => any,
): IterableIterator<any> {
  const edits = countEdits();
  return iteratorFrom(() => {
    if (countEdits() !== edits)
      throw new Error('The map has changed since the iterator was created');
    const step: any = source.next();
    if (!step.done) step.value = pick(step.value);
    return step;
  });
}
