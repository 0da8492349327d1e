/** @fileoverview Guards against sources that ask for more than a stream can do. */

import {assert} from '../asserts/asserts.js';

/** Asserts that `source` has none of the properties in `names`. */
export function assertLacks(source: any, names: string[]): void {
  names.forEach((name) => assert(!source[name], `This stream's source cannot have '${name}'.`));
}
