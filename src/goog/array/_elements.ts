/** @fileoverview Single elements of lists that may have holes. */

/** Tells whether `list`, which may be a string, has an element at an index below its length. */
export function hasIndex(list: any, index: number): boolean {
  return list[index] !== undefined || index in list;
}
