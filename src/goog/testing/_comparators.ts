/** @fileoverview The comparisons that users register for their own classes. */

/** Says how two values differ, or gives nothing if they do not. */
export type ComparisonResult = string | undefined;

/**
 * Compares two instances. Its third argument compares their parts.
 * @closure typedef {function(?, ?, ?): (string|undefined|null)}
 */
export type EqualityFunction = (
  expected: any,
  actual: any,
  compare: (expected: any, actual: any, unused?: any) => string | undefined,
) => string | undefined | null;

const comparators = new Map<object, EqualityFunction>();

/** Makes deep comparisons use `compare` for two objects that both inherit from `prototype`. */
export function registerComparator(prototype: object, compare: EqualityFunction): void {
  if (comparators.has(prototype))
    throw new Error(`duplicate comparator installation for ${prototype}`);
  if (prototype === Object.prototype) throw new Error('cannot customize root object comparator');
  comparators.set(prototype, compare);
}

/** Undoes `registerComparator`, and tells whether there was one. */
export function clearCustomComparator(prototype: object): boolean {
  return comparators.delete(prototype);
}

/** The comparator of the nearest prototype that the two share. */
export function comparatorFor(one: object, other: object): EqualityFunction | undefined {
  if (!comparators.size) return undefined;
  for (let up = Object.getPrototypeOf(one); up; up = Object.getPrototypeOf(up)) {
    if (comparators.has(up) && Object.prototype.isPrototypeOf.call(up, other))
      return comparators.get(up);
  }
  return undefined;
}
