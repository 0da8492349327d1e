/**
 * @fileoverview Assertions about what an object keeps alive, through its enumerable properties.
 * @provide goog.testing.objects
 */

import {raiseException} from './asserts.js';

/** The shortest way from `root` to `wanted`, as `['a']['b']`, or null. */
function pathTo(root: unknown, wanted: unknown): string | null {
  const paths = new Map<any, string>([[root, '']]);
  // It also visits the entries that are added on the way.
  paths.forEach((path, holder) => {
    if (paths.has(wanted) || Object(holder) !== holder) return;
    for (const key in holder) {
      const member = holder[key];
      if (!paths.has(member)) paths.set(member, `${path}['${key}']`);
    }
  });
  return paths.get(wanted) ?? null;
}

/** `value` must be reachable from `object`. */
export function assertRetainsReference(object: object, value: unknown): void {
  if (pathTo(object, value) === null)
    raiseException('The object does not transitively retain a reference to the given value');
}

/** `value` must not be reachable from `object`. A failure names the path. */
export function assertDoesNotRetainReference(object: object, value: unknown): void {
  const path = pathTo(object, value);
  if (path !== null)
    raiseException(`expected there to be no retention path, found the value @ object${path}`);
}
